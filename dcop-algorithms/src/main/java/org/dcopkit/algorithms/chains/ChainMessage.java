package org.dcopkit.algorithms.chains;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.model.Costs;

/** What the agents send. A list of changes has a variable and its new value for each. */
sealed interface ChainMessage extends Message {
  /**
   * To each neighbour, between two rounds.
   *
   * @param changes the sender's in the last round; at first, all its values
   * @param claims what it has found for the next by searching alone
   */
  record Changes(int[] changes, List<Claim> claims) implements ChainMessage {}

  /**
   * To each neighbour: the chains that it is to go on with, and accepted ones on their way back.
   */
  record Chains(List<Chain> open, List<Claim> accepted) implements ChainMessage {}

  /** To each neighbour: the accepted moves that change a variable of the sender. */
  record Claims(List<Claim> claims) implements ChainMessage {}

  /**
   * To each agent with which the sender shares a claim: the priorities of those that it refuses.
   */
  record Vetoes(List<Long> refused) implements ChainMessage {}

  /**
   * To the parent, on one round.
   *
   * @param cost of the functions that are not violated
   * @param sent the chains that left an agent
   * @param rises the uphill moves tried, by their class in {@link Rises}
   * @param made by the number of hops, the moves made that changed the cost and no violation
   */
  record Tally(long cost, long violated, long sent, int[] rises, int[] made)
      implements ChainMessage {
    Tally plus(Tally other) {
      return new Tally(
          Costs.add(cost, other.cost),
          violated + other.violated,
          sent + other.sent,
          sum(rises, other.rises),
          sum(made, other.made));
    }

    private static int[] sum(int[] one, int[] other) {
      int[] both = Arrays.copyOf(one, Math.max(one.length, other.length));
      for (int at = 0; at < other.length; at++) {
        both[at] += other[at];
      }
      return both;
    }
  }

  /**
   * From the root, on one round.
   *
   * @param cost that of the best solution
   * @param plan for a later round
   */
  record Verdict(boolean isBest, long cost, boolean isLast, Plan plan) implements ChainMessage {}

  /**
   * What all agents do in one round.
   *
   * @param reach the most hops that a chain may take
   * @param fall what multiplies the weights
   * @param restores whether all go back to the best solution instead
   * @param smoothing the part of the discounts of {@link Plateaus} that counts
   * @param alone the share of an agent's trials that stay with its own variables
   */
  record Plan(
      double temperature,
      int reach,
      double fall,
      boolean restores,
      double smoothing,
      double alone) {}

  /**
   * A move that has raised a violation, which a variable of the receiver is to repair.
   *
   * @param route the agents that it has been through
   * @param vacated the value that its last variable has left
   * @param slack by how much more the energy may rise; negative while it has risen too much
   * @param rise what it has added to the energy so far
   * @param violation what it has added to the sizes of the violations
   */
  record Chain(
      int[] changes,
      int[] route,
      int next,
      int vacated,
      double slack,
      double rise,
      long violation) {}

  /**
   * An accepted move, which is made unless one of a higher priority spoils it.
   *
   * @param priority random, and unique in its round
   * @param route the agents whose variables it changes
   * @param place that of the receiver on the route
   * @param slack by how much more the energy may rise
   * @param violation what it adds to the sizes of the violations
   */
  record Claim(
      long priority,
      int[] changes,
      int[] route,
      int place,
      double slack,
      double rise,
      long violation) {
    /** Whether it changes the cost and no violation. */
    boolean counts() {
      return rise != 0 && violation == 0;
    }

    Claim back() {
      return new Claim(priority, changes, route, place - 1, slack, rise, violation);
    }
  }
}
