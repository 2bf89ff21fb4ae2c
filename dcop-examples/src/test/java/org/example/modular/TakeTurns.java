package org.example.modular;

import java.util.List;
import java.util.Set;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;

/** A plugin with a message of its own: the first of two nodes takes 1, and the other one more. */
public final class TakeTurns implements Algorithm {
  private record Taken(List<Integer> values) implements Message {}

  @Override
  public String name() {
    return "take-turns";
  }

  @Override
  public String description() {
    return "the second node takes the value after that of the first";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of();
  }

  @Override
  public List<Class<? extends Message>> messages() {
    return List.of(Taken.class);
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    return new Node() {
      @Override
      public void start() {
        if (view.id() == 0) {
          context.reportValue(0, 0, 1);
          context.send(1, new Taken(List.of(1)));
          context.finish();
        }
      }

      @Override
      public void receive(int sender, Message message) {
        context.reportValue(0, 1, ((Taken) message).values().get(0) + 1);
        context.finish();
      }
    };
  }
}
