package org.dcopkit.cluster;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Set;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;

/** An algorithm whose last node throws, ends its process or never finishes. It is a service. */
@AutoService(Algorithm.class)
public final class Faulty implements Algorithm {
  private static final Option<Boolean> THROWS = Option.flag("throws", false, "or else stalls");
  private static final Option<Boolean> EXITS = Option.flag("exits", false, "ends its process");

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(THROWS, EXITS);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of();
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    return new Node() {
      @Override
      public void start() {
        if (view.id() < view.nodeCount() - 1) {
          context.finish();
        } else if (context.options().get(THROWS)) {
          throw new IllegalStateException("on purpose");
        } else if (context.options().get(EXITS)) {
          Runtime.getRuntime().halt(7);
        }
      }

      @Override
      public void receive(int sender, Message message) {}
    };
  }
}
