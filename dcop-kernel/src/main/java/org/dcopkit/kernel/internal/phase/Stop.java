package org.dcopkit.kernel.internal.phase;

import java.util.Optional;
import javax.inject.Inject;
import org.dcopkit.kernel.StopCause;
import org.dcopkit.kernel.internal.SolveScope;
import org.jspecify.annotations.Nullable;

/** The flag that a time-out, the limit on hops or a cancellation raises. */
@SolveScope
public final class Stop {
  private volatile @Nullable StopCause cause;

  @Inject
  Stop() {}

  /** The first cause is the one that counts. */
  public synchronized void raise(StopCause reason) {
    cause = cause == null ? reason : cause;
  }

  public Optional<StopCause> cause() {
    return Optional.ofNullable(cause);
  }

  public boolean isRaised() {
    return cause != null;
  }

  /** Throws once the run is stopped. */
  public void poll() {
    if (cause != null) {
      throw new Interruption();
    }
  }

  /** Unwinds a node, or a step of the pipeline, out of a long computation. */
  public static final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1;

    Interruption() {
      super("the run was stopped", null, false, false);
    }
  }
}
