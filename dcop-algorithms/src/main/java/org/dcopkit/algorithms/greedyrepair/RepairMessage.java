package org.dcopkit.algorithms.greedyrepair;

import org.dcopkit.api.agent.Message;
import org.dcopkit.api.model.Score;

/**
 * What the agents and their leader say. A lane is the place of one try among those that run at
 * once.
 *
 * <p>News between two agents may arrive after the leader's next command. So agents tell the leader
 * whom they have notified, and a command says how much news of its lane must be in before it
 * counts.
 */
sealed interface RepairMessage extends Message {
  /** From the leader; an agent obeys them in order. */
  sealed interface Command extends RepairMessage {}

  /** To the leader, about one lane. */
  sealed interface Reply extends RepairMessage {
    int lane();
  }

  /** Arc consistency: take the neighbours' deletions into account. They are news of lane 0. */
  record Revise(long news) implements Command {}

  /** Draw random values, and price them once the neighbours' are in. */
  record Begin(int lane, long news) implements Command {}

  /**
   * Search.
   *
   * @param from the progress of the try at the start of the turn
   * @param to the same at its end
   * @param flipsDone zero, unless the turn is resumed
   */
  record Turn(int lane, long news, double from, double to, long flipsDone) implements Command {}

  /** Make the move that the last delta offered. */
  record Commit(int lane) implements Command {}

  record Memorize(int lane, long solution) implements Command {}

  record End() implements Command {}

  /** News: values of the sender's variables, of which the receiver has copies. */
  record Update(int lane, int[] variables, int[] values) implements RepairMessage {}

  /** News: these values, each of the variable beside it, are gone. */
  record Deleted(int[] variables, int[] values) implements RepairMessage {}

  /** An agent's first word, and its answer to {@link Revise}. */
  record Ready(int[] neighbours, int[] notified, boolean wipedOut) implements RepairMessage {}

  /** The sender's share of the valuation at the start of a try. */
  record Priced(int lane, Score score) implements Reply {}

  /**
   * The change that a turn made to the global valuation.
   *
   * @param flipsDone zero, unless the turn is to be resumed
   */
  record Delta(int lane, Score change, int[] notified, long flipsDone) implements Reply {}

  record Memorized(int lane) implements Reply {}
}
