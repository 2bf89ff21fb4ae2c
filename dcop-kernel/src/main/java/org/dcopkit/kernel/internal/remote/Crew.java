package org.dcopkit.kernel.internal.remote;

import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.internal.phase.Stop;

/** The processes that serve one solver, for one run at a time. */
public interface Crew {
  /** Starts or awaits the processes now. If that fails, the next {@link #open} says why. */
  void gather();

  /**
   * Waits for its turn, and has each process set up its part of a run.
   *
   * @param stack names every plugin, so that no process has a choice left
   * @throws RemoteFailure if a process is missing
   */
  Job open(Problem problem, Recipe stack, long seed, Stop stop);

  /** Ends the processes. A later run would start new ones. */
  void dismiss();
}
