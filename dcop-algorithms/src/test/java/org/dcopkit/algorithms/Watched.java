package org.dcopkit.algorithms;

import java.util.List;
import java.util.Set;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;

/**
 * An algorithm whose nodes a test looks at.
 *
 * @param watcher called after a node has received a message
 */
public record Watched(Algorithm algorithm, Watcher watcher) implements Algorithm {
  /** What a test does at each delivery. */
  public interface Watcher {
    void received(LocalView view, Node node, int sender, Message message);
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public String description() {
    return algorithm.description();
  }

  @Override
  public List<Option<?>> options() {
    return algorithm.options();
  }

  @Override
  public Set<Trait> traits() {
    return algorithm.traits();
  }

  @Override
  public List<Class<? extends Message>> messages() {
    return algorithm.messages();
  }

  @Override
  public Node node(LocalView view, NodeContext context) {
    Node node = algorithm.node(view, context);
    return new Node() {
      @Override
      public void start() {
        node.start();
      }

      @Override
      public void receive(int sender, Message message) {
        node.receive(sender, message);
        watcher.received(view, node, sender, message);
      }

      @Override
      public void act() {
        node.act();
      }
    };
  }
}
