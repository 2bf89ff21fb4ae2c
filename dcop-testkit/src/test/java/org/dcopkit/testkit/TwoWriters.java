package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.spi.Propagator;

/**
 * AC on binary functions in which both ends of a link project, each in its own copy. That is sound
 * only while no two deletions cross in flight.
 */
record TwoWriters(Fault fault) implements Propagator {
  enum Fault {
    /** Ignores its links: sound, and only node consistent. */
    NONE,
    PROJECTS_TWICE,
    CLAIMS_ARC_CONSISTENCY,
    PRUNES_AT_ONE_BELOW,
    KEEPS_WHAT_IT_PROJECTS,
    OVERSTATES_THE_BOUND
  }

  record Del(int value) implements Message {}

  @Override
  public String name() {
    return "two-writers";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Level level() {
    return fault == Fault.CLAIMS_ARC_CONSISTENCY ? Level.ARC : Level.NONE;
  }

  @Override
  public Companion companion(LocalView view, NodeContext context) {
    return new End(view, context, fault);
  }

  private static final class End implements Companion {
    private final LocalView view;
    private final NodeContext context;
    private final Fault fault;
    private final long[] unary;
    private final Set<List<Integer>> gone = new HashSet<>();
    private final Map<CostFunction, long[]> copies = new LinkedHashMap<>();
    private long contribution;

    End(LocalView view, NodeContext context, Fault fault) {
      this.view = view;
      this.context = context;
      this.fault = fault;
      unary = new long[view.size()];
      for (CostFunction function : view.functions()) {
        if (function.arity() == 1) {
          function.addCosts(new int[1], 0, unary);
        } else if (function.arity() == 2 && fault == Fault.PROJECTS_TWICE) {
          copies.put(
              function,
              IntStream.range(0, (int) function.tupleCount())
                  .mapToLong(Table.sum(List.of(function), checks -> {})::at)
                  .toArray());
        }
      }
    }

    @Override
    public void start() {
      copies
          .keySet()
          .forEach(function -> IntStream.of(0, 1).forEach(side -> project(function, side)));
      contribution = Costs.min(unary) == INFINITY ? 0 : Costs.min(unary);
      Arrays.setAll(
          unary,
          value ->
              Costs.remainder(
                  unary[value], fault == Fault.KEEPS_WHAT_IT_PROJECTS ? 0 : contribution));
      context.reportLowerBound(contribution + (fault == Fault.OVERSTATES_THE_BOUND ? 1 : 0));
    }

    @Override
    public void receive(int sender, Message message) {
      lose(sender, ((Del) message).value());
    }

    @Override
    public boolean isDeleted(int value) {
      return gone.contains(List.of(view.id(), value));
    }

    @Override
    public void tighten(long limit) {
      for (int value = 0; value < unary.length; value++) {
        if (Costs.add(unary[value], contribution)
            >= limit - (fault == Fault.PRUNES_AT_ONE_BELOW ? 1 : 0)) {
          boundValue(value, INFINITY);
        }
      }
    }

    @Override
    public void boundValue(int value, long bound) {
      if (bound == INFINITY && !isDeleted(value)) {
        Arrays.stream(view.neighbours())
            .forEach(neighbour -> context.send(neighbour, new Del(value)));
        lose(view.id(), value);
      }
    }

    @Override
    public List<Shifted> inspect() {
      List<CostFunction> shown = new ArrayList<>();
      copies.forEach(
          (function, costs) -> shown.add(new Table(function.scope(), function.sizes(), costs)));
      return List.of(new Shifted(contribution, unary, shown, new int[0]));
    }

    private void lose(int variable, int value) {
      gone.add(List.of(variable, value));
      copies.keySet().stream()
          .filter(function -> function.positionOf(variable) >= 0)
          .forEach(function -> project(function, 1 - function.positionOf(variable)));
    }

    private void project(CostFunction function, int side) {
      long[] costs = copies.get(function);
      for (int a = 0; a < function.size(side); a++) {
        int value = a;
        int[] row =
            IntStream.range(0, function.size(1 - side))
                .filter(b -> !gone.contains(List.of(function.variable(1 - side), b)))
                .map(b -> side == 0 ? value * function.size(1) + b : b * function.size(1) + value)
                .toArray();
        long least =
            Arrays.stream(row)
                .mapToLong(cell -> costs[cell])
                .filter(cost -> cost != INFINITY)
                .min()
                .orElse(0);
        Arrays.stream(row).forEach(cell -> costs[cell] = Costs.remainder(costs[cell], least));
        if (function.variable(side) == view.id()) {
          unary[a] = Costs.add(unary[a], least);
        }
      }
    }
  }
}
