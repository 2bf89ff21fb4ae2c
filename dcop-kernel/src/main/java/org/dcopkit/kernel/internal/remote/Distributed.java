package org.dcopkit.kernel.internal.remote;

import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;
import org.dcopkit.kernel.Plugins;

/** A runtime whose nodes are made in other processes, so that it needs more than a phase. */
public interface Distributed extends NodeRuntime {
  /**
   * A crew that has started nothing yet.
   *
   * @throws InputException if the options do not go together
   */
  Crew crew(Options options, Plugins plugins);

  @Override
  default boolean hasLatency() {
    return true;
  }

  @Override
  default Effort run(Phase phase, Options options) {
    throw new IllegalStateException(name() + " runs only as the runtime of a solver");
  }
}
