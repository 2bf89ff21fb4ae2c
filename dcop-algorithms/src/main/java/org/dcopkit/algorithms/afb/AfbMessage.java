package org.dcopkit.algorithms.afb;

import org.dcopkit.api.agent.Message;

/**
 * What AFB's nodes send. Arrays are indexed by rank in the chain. A node's stamp rises with each
 * value that it takes, so of two partial assignments the newer has the higher stamp where they
 * first differ.
 */
sealed interface AfbMessage extends Message {
  /**
   * The current partial assignment, for the next node to extend.
   *
   * @param retries for each assigned node, a bound on the assigned nodes' costs if it takes any
   *     value that it has yet to try
   */
  record Cpa(int[] values, long[] stamps, long cost, long[] retries, long limit)
      implements AfbMessage {}

  /** A copy of the partial assignment, for a later node to bound. */
  record FbCpa(int[] values, long[] stamps) implements AfbMessage {}

  /** Element {@code p} bounds the sender's own functions given only the first {@code p} values. */
  record FbEstimate(long stamp, long[] bounds) implements AfbMessage {}

  /** Nothing below {@code limit} extends the receiver's value of this stamp. */
  record Backtrack(long stamp, long limit) implements AfbMessage {}

  record NewSolution(long cost) implements AfbMessage {}

  record Terminate() implements AfbMessage {}
}
