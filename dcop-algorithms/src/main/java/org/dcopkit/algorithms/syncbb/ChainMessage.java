package org.dcopkit.algorithms.syncbb;

import org.dcopkit.api.agent.Message;
import org.dcopkit.api.model.Score;

/** What travels along the chain. */
sealed interface ChainMessage extends Message {
  /**
   * Sent once, before the first partial assignment: the variables it will hold, ascending. They are
   * those that a later node still needs, so a long, narrow problem has short messages.
   *
   * @param until for each, the rank of the last node that needs it
   */
  record Frontier(int[] variables, int[] until) implements ChainMessage {}

  /**
   * The current partial assignment, on the frontier, and a bound on every solution that extends it.
   */
  record Cpa(int[] values, long estimate) implements ChainMessage {}

  record Backtrack() implements ChainMessage {}

  /** Goes back along the chain: the current values make a better solution. */
  record Solution(long number, long cost) implements ChainMessage {}

  /** Goes back along the chain, once: a bound on the functions of all later nodes. */
  record Floor(Score score) implements ChainMessage {}

  /** A {@link Cpa} where costs are not added; the score is that of the assigned functions. */
  record ScoredCpa(int[] values, Score score) implements ChainMessage {}

  /** A {@link Solution} where costs are not added. */
  record ScoredSolution(long number, Score score) implements ChainMessage {}

  record Terminate() implements ChainMessage {}
}
