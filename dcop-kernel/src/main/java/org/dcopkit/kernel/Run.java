package org.dcopkit.kernel;

import java.time.Duration;
import java.util.function.Consumer;
import org.dcopkit.api.InputException;

/** One solving of one problem. Other threads may watch or cancel it. The kernel implements this. */
public interface Run {
  /**
   * Runs to the end on the calling thread, once.
   *
   * @throws InputException if the stack does not suit the problem
   * @throws SolveException if a limit or a failure ends the run
   */
  Result solve();

  /** Makes {@link #solve} return soon, with the best solution and bound so far. */
  void cancel();

  /**
   * Gives this run a time-out of its own, in place of the solver's. Call it before {@link #solve}.
   */
  default Run timeout(Duration timeout) {
    throw new UnsupportedOperationException();
  }

  /** Where the run stands now. */
  Progress progress();

  /** Calls {@code listener} on a thread of the run whenever it finds a better solution. */
  Run onImprovement(Consumer<Progress> listener);
}
