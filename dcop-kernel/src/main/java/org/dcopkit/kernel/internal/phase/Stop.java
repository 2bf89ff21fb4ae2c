package org.dcopkit.kernel.internal.phase;

import javax.inject.Inject;
import org.dcopkit.kernel.internal.SolveScope;

/** The flag that a time-out or a cancellation raises. */
@SolveScope
public final class Stop {
  private volatile boolean raised;

  @Inject
  Stop() {}

  public void raise() {
    raised = true;
  }

  public boolean isRaised() {
    return raised;
  }

  /** Unwinds a node out of a long computation. */
  static final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1;

    Interruption() {
      super("the run was stopped", null, false, false);
    }
  }
}
