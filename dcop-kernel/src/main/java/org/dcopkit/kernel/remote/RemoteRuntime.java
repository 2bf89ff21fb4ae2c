package org.dcopkit.kernel.remote;

import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;
import org.dcopkit.kernel.Plugins;

/** A runtime whose nodes are made in other processes. It is found as a {@link NodeRuntime}. */
public interface RemoteRuntime extends NodeRuntime {
  /**
   * The processes for one solver, none of which is started yet.
   *
   * @throws InputException if the options do not go together
   */
  ProcessGroup processes(Options options, Plugins plugins);

  @Override
  default boolean hasLatency() {
    return true;
  }

  @Override
  default Effort run(Phase phase, Options options) {
    throw new IllegalStateException(name() + " runs only as the runtime of a solver");
  }
}
