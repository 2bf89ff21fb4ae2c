package org.dcopkit.api;

/**
 * A valid problem is too large for a plugin. The message names the size and what to use instead.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message);
  }
}
