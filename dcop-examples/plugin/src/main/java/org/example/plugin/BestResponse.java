package org.example.plugin;

import java.util.List;
import java.util.Set;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalCosts;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.RoundNode;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;

/** Local search: in each round a node takes its cheapest value, if a coin says so. */
public final class BestResponse implements Algorithm {
  private static final Option<Double> EAGERNESS =
      Option.real("eagerness", 0.5, 0, 1, "the chance of moving in a round");

  @Override
  public String name() {
    return "best-response";
  }

  @Override
  public String description() {
    return "each node sometimes takes its cheapest value";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RoundNode.ROUNDS, EAGERNESS);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ANYTIME);
  }

  @Override
  public List<Class<? extends Message>> messages() {
    return RoundNode.messages();
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    LocalCosts local = new LocalCosts(view, context, view.functions(), view.neighbours());
    long[] costs = new long[view.size()];
    return new RoundNode(view, context) {
      @Override
      protected void round() {
        local.costs(values(), costs);
        boolean moves = context.random().nextDouble() < context.options().get(EAGERNESS);
        move(moves ? bestMove(costs) : value());
      }
    };
  }
}
