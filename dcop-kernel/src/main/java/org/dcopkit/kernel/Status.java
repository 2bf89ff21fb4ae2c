package org.dcopkit.kernel;

/** How much a run established. */
public enum Status {
  /** The solution is proved to be the best. */
  OPTIMAL,
  /** It is proved that there is no solution. */
  INFEASIBLE,
  /** There is a solution, with no proof that it is the best. */
  FEASIBLE,
  /** There is neither a solution nor a proof. */
  UNKNOWN
}
