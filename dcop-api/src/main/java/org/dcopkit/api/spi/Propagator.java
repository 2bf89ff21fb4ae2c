package org.dcopkit.api.spi;

import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;

/** A form of local consistency, enforced before any algorithm and during those that host it. */
public interface Propagator extends Protocol {
  /**
   * Makes the companion of one variable. Its view is ordered, and shows a global whole even where
   * the search sees it nested. It reports its bound with {@link NodeContext#reportLowerBound}.
   */
  Companion companion(LocalView view, NodeContext context);
}
