package org.dcopkit.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;

/** An algorithm that only records the view that each of its nodes is given. */
final class Onlooker implements Algorithm {
  static final String NAME = "onlooker";

  final List<LocalView> views = new ArrayList<>();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "records its views";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.PRIVATE);
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    views.add(view);
    return new Node() {
      @Override
      public void start() {
        context.finish();
      }

      @Override
      public void receive(int sender, Message message) {}
    };
  }
}
