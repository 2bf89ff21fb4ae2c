package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.spi.Propagator;

/**
 * Wraps a propagator and does to it what a search would, at random moments: it deletes values that
 * no optimal solution has, and tells it the cost of a solution.
 */
final class Saboteur implements Propagator {
  record Tick(int left) implements Message {}

  private static final int TICKS = 3;

  final Map<Integer, Companion> companions = new TreeMap<>();
  private final Propagator inner;
  private final List<int[]> optimal;
  private final long limit;

  Saboteur(Propagator inner, List<int[]> optimal, long limit) {
    this.inner = inner;
    this.optimal = optimal;
    this.limit = limit;
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String description() {
    return inner.description();
  }

  @Override
  public List<Option<?>> options() {
    return inner.options();
  }

  @Override
  public List<Class<? extends Message>> messages() {
    return Stream.<Class<? extends Message>>concat(inner.messages().stream(), Stream.of(Tick.class))
        .toList();
  }

  @Override
  public Companion companion(LocalView view, NodeContext context) {
    Companion companion = inner.companion(view, context);
    companions.put(view.id(), companion);
    return new Companion() {
      @Override
      public void start() {
        companion.start();
        context.send(view.id(), new Tick(TICKS));
      }

      @Override
      public void receive(int sender, Message message) {
        if (!(message instanceof Tick tick)) {
          companion.receive(sender, message);
          return;
        }
        int value = context.random().nextInt(2 * view.size());
        if (value < view.size()
            && optimal.stream().noneMatch(solution -> solution[view.id()] == value)) {
          companion.boundValue(value, INFINITY);
        }
        if (tick.left == 0 || context.random().nextInt(TICKS) == 0) {
          companion.tighten(limit);
        }
        if (tick.left > 0) {
          context.send(view.id(), new Tick(tick.left - 1));
        }
      }

      @Override
      public void act() {
        companion.act();
      }

      @Override
      public boolean isDeleted(int value) {
        return companion.isDeleted(value);
      }

      @Override
      public void tighten(long newLimit) {
        companion.tighten(newLimit);
      }

      @Override
      public void boundValue(int value, long bound) {
        companion.boundValue(value, bound);
      }

      @Override
      public List<CostFunction> reformulate(List<CostFunction> functions) {
        return companion.reformulate(functions);
      }
    };
  }
}
