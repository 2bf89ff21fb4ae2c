package org.dcopkit.kernel.remote;

/** A process of the run is lost, or never came. What was found until then still holds. */
public final class RemoteFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RemoteFailure(String message) {
    super(message);
  }
}
