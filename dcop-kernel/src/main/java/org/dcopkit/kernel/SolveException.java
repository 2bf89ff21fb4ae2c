package org.dcopkit.kernel;

/** A limit or a failure ended a run. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Result partial;

  public SolveException(String message, Result partial, Throwable cause) {
    super(message, cause);
    this.partial = partial;
  }

  /** The best solution known by then. It claims no proof. */
  public Result partial() {
    return partial;
  }
}
