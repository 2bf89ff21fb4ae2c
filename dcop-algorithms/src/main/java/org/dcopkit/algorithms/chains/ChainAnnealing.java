package org.dcopkit.algorithms.chains;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Membership;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Trait;

/**
 * Simulated annealing in which all agents search at once, and a move is an ejection chain: a change
 * that breaks a constraint is followed by one that repairs it, at this agent or the next. That
 * makes swaps in a permutation, relocations in a packing, and cycles in a flow. A violation that is
 * left costs its size times a weight, which rises for as long as it lasts.
 *
 * <p>A round in which the agents search alone takes one hop. One with chains takes three, and two
 * more for each hop that a chain may take.
 */
@AutoService(Algorithm.class)
public final class ChainAnnealing implements Algorithm {
  static final Option<Long> ROUNDS =
      Option.count("rounds", 0, 0, "rounds to play; 0 goes on until the run is stopped");
  static final Option<Integer> TRIALS =
      Option.integer(
          "trials",
          3,
          1,
          10_000,
          "moves that an agent tries in a round, for each of its variables");

  /** In the portfolio it comes just after an improver of the usual weight. */
  private static final double WEIGHT = 0.9;

  /** Where hops take time, an agent has time for more trials between them. */
  private static final int TRIALS_WITH_LATENCY = 16;

  @Override
  public String name() {
    return "chain-annealing";
  }

  @Override
  public String description() {
    return "parallel annealing with swaps and longer chains of changes that keep the constraints";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROUNDS, TRIALS);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ANYTIME, Trait.PER_AGENT);
  }

  /** The pieces of a global would hide its structure. */
  @Override
  public Recipe preferences() {
    return Recipe.EMPTY.with(Recipe.Part.REPRESENTATION, "direct");
  }

  @Override
  public List<Class<? extends Message>> messages() {
    return List.of(ChainMessage.class);
  }

  @Override
  public Optional<Membership> membership() {
    return Optional.of(
        Membership.of(Membership.Role.IMPROVE, WEIGHT)
            .onlyIf(LocalIndex::suits)
            .withOptions(
                survey ->
                    survey.hopsAreFree()
                        ? Map.of()
                        : Map.of(TRIALS.name(), String.valueOf(TRIALS_WITH_LATENCY))));
  }

  @Override
  public Map<String, String> optionsToEndSoon() {
    return Map.of(ROUNDS.name(), "300");
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    return new ChainNode(view, context);
  }
}
