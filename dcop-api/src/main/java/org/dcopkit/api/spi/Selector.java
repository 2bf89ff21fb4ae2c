package org.dcopkit.api.spi;

import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.Valuation;

/** Names a stack from the shape of a problem. Users choose one as they would an algorithm. */
public interface Selector extends Plugin {
  /** A recipe that names at least an algorithm. What the user names takes precedence. */
  Recipe select(Survey survey, Options options);

  /** What a selector may know: no costs. The framework implements this. */
  interface Survey {
    Graph graph();

    Valuation valuation();

    boolean hasPrivateBudgets();

    /** The pseudo-tree that the named {@link Ordering.FromGraph} gives. */
    PseudoTree tree(String ordering);
  }
}
