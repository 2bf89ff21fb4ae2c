package org.dcopkit.algorithms.internal.treesearch;

import org.dcopkit.api.agent.Message;

/** The messages that the whole ADOPT family sends. */
public sealed interface TreeMessage extends Message {
  /**
   * To each child and lower neighbour.
   *
   * @param stamp rises with every change of the value
   * @param threshold for a child in a depth-first search, the cost at which to give up
   */
  record Value(int value, long stamp, long threshold) implements TreeMessage {}

  /**
   * To the parent: bounds on the sender's subtree, which hold for these values of its separator.
   */
  record Cost(Snapshot context, long lower, long upper) implements TreeMessage {}

  /**
   * To each child: the final values of its separator, and the cost that its subtree can reach under
   * them; infinite if no solution is wanted.
   */
  record Terminate(Snapshot context, long target) implements TreeMessage {}

  /** The values of a separator, by ascending variable, each with its owner's stamp. */
  record Snapshot(int[] values, long[] stamps) {}
}
