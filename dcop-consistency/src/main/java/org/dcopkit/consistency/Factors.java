package org.dcopkit.consistency;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Position;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.consistency.SoftMessage.Projection;
import org.jspecify.annotations.Nullable;

/**
 * The functions of arity 3 or more in whose scope a node comes last. It alone moves their costs,
 * and sends the others what it projects onto them.
 */
final class Factors {
  private static final class Factor {
    final CostFunction function;
    final @Nullable Minimizer minimizer;

    /** Positions, the highest variable first: deletions up there save the most search. */
    final int[] order;

    /** Minus what has been projected; infinite for a value that is gone. */
    final long[][] addends;

    boolean shaken = true;

    Factor(CostFunction function, Position position) {
      this.function = function;
      minimizer = function.minimizer().orElse(null);
      order =
          IntStream.range(0, function.arity())
              .boxed()
              .sorted(Comparator.comparingInt(i -> position.rank(function.variable(i))))
              .mapToInt(i -> i)
              .toArray();
      addends = Minimizer.zeros(function);
    }
  }

  private final int self;
  private final NodeContext context;
  private final Values values;
  private final List<Factor> factors;
  private final Map<Integer, long[]> unsent = new TreeMap<>();

  Factors(LocalView view, NodeContext context, Values values, List<CostFunction> functions) {
    this.self = view.id();
    this.context = context;
    this.values = values;
    factors = functions.stream().map(function -> new Factor(function, view.position())).toList();
  }

  void lost(int variable, int value) {
    for (Factor factor : factors) {
      int position = factor.function.positionOf(variable);
      if (position >= 0 && factor.addends[position][value] != INFINITY) {
        factor.addends[position][value] = INFINITY;
        factor.shaken = true;
      }
    }
  }

  /** One pass is enough: a projection never takes the tuple of cost 0 from another value. */
  void project() {
    for (Factor factor : factors) {
      if (factor.shaken && factor.minimizer != null) {
        factor.shaken = false;
        for (int position : factor.order) {
          long[] minima = new long[factor.function.size(position)];
          context.countChecks(factor.minimizer.minimize(factor.addends, position, minima));
          move(factor.function.variable(position), factor.addends[position], minima);
        }
      }
    }
  }

  void flush() {
    unsent.forEach((variable, costs) -> context.send(variable, new Projection(costs)));
    unsent.clear();
  }

  Stream<CostFunction> freeze() {
    return factors.stream()
        .map(
            factor ->
                new ShiftedFunction(
                    factor.function,
                    Arrays.stream(factor.addends).map(long[]::clone).toArray(long[][]::new)));
  }

  private void move(int variable, long[] addends, long[] minima) {
    for (int value = 0; value < minima.length; value++) {
      long cost = minima[value];
      if (cost > 0 && addends[value] != INFINITY) {
        addends[value] = cost == INFINITY ? INFINITY : addends[value] - cost;
        if (variable == self) {
          values.raise(0, value, cost);
        } else {
          long[] costs = unsent.computeIfAbsent(variable, unused -> new long[minima.length]);
          costs[value] = Costs.add(costs[value], cost);
        }
      }
    }
  }
}
