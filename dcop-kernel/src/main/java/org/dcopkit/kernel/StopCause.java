package org.dcopkit.kernel;

/** What ended a run before it was done. */
public enum StopCause {
  TIMEOUT,
  /** The limit on hops. */
  HOPS,
  CANCEL
}
