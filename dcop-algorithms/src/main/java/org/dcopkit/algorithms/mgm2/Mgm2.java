package org.dcopkit.algorithms.mgm2;

import com.google.auto.service.AutoService;
import java.util.List;
import org.dcopkit.algorithms.internal.rounds.RoundAlgorithm;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.RoundNode;
import org.dcopkit.api.spi.Algorithm;

/**
 * MGM-2 of Maheswaran, Pearce and Tambe (PDCS 2004): as MGM, but a node may first agree on a joint
 * move with one neighbour, and the two then bid their joint gain.
 */
@AutoService(Algorithm.class)
public final class Mgm2 extends RoundAlgorithm {
  static final Option<Double> PROBABILITY =
      Option.real("probability", 0.5, 0, 1, "chance that a node makes an offer in a round");

  /**
   * By the sender's value, the functions that it does not share with the receiver. The receiver
   * sees the others itself, so this stands for every joint move.
   */
  record Offer(long[] costs, int[] violations) implements Message {}

  record NoOffer() implements Message {}

  /** The value that the offerer is to take, and what the two will bid. */
  record Accept(int value, Gain gain) implements Message {}

  record Reject() implements Message {}

  /**
   * What a move saves, violations first. Of equal gains, that of the lowest {@code bidder} wins.
   */
  record Gain(long violations, long cost, int bidder) implements Message {
    boolean exceeds(long otherViolations, long otherCost) {
      return violations != otherViolations ? violations > otherViolations : cost > otherCost;
    }

    boolean beats(Gain other) {
      boolean ties = violations == other.violations && cost == other.cost;
      return ties ? bidder < other.bidder : exceeds(other.violations, other.cost);
    }
  }

  /** Whether the sender's other neighbours let the pair move. */
  record Go(boolean wins) implements Message {}

  @Override
  public String name() {
    return "mgm2";
  }

  @Override
  public String description() {
    return "local search in which the node or pair with the greatest gain nearby moves";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RoundNode.ROUNDS, PROBABILITY);
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    return new Mgm2Node(view, context);
  }
}
