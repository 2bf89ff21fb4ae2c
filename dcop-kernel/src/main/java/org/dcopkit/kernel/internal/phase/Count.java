package org.dcopkit.kernel.internal.phase;

/** How far a phase has come: its messages, and the last hop reached since the run began. */
public record Count(long messages, long hop) {
  public static final Count ZERO = new Count(0, 0);

  /** This and the count of another process. */
  public Count beside(Count other) {
    return new Count(messages + other.messages, Math.max(hop, other.hop));
  }
}
