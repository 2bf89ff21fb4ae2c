package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.spi.Decomposition;
import org.dcopkit.kernel.Solver;

/**
 * The kit's own nested representation, in tables, for when the built-in one is not on the class
 * path.
 */
final class PrefixTables implements Decomposition {
  /** Has the globals nested in half of all trials, and left to the stack in the rest. */
  static Solver.Builder sometimes(Solver.Builder solver, Trial trial) {
    boolean nests =
        trial.seed() / 2 % 2 == 0
            && trial.problem().functions().stream().anyMatch(Global.class::isInstance);
    return nests ? solver.plugin(new PrefixTables()).representation("nested") : solver;
  }

  @Override
  public String name() {
    return "prefix-tables";
  }

  @Override
  public String description() {
    return "each variable pays, by a table, what it adds to the violation of those above it";
  }

  @Override
  public String representation() {
    return "nested";
  }

  @Override
  public boolean needsOrder() {
    return true;
  }

  @Override
  public boolean appliesTo(Global global) {
    return global.measure().isContractible();
  }

  @Override
  public List<CostFunction> decompose(Global global, Workspace workspace) {
    int[] order =
        Arrays.stream(global.scope())
            .boxed()
            .sorted(Comparator.comparingInt(workspace::rank))
            .mapToInt(Integer::intValue)
            .toArray();
    List<CostFunction> pieces = new ArrayList<>();
    for (int length = 1; length <= order.length; length++) {
      int[] scope = Arrays.copyOf(order, length);
      int[] sizes =
          Arrays.stream(scope).map(variable -> global.size(global.positionOf(variable))).toArray();
      pieces.add(
          Table.tabulate(
              scope,
              sizes,
              tuple -> {
                long after = cost(global, scope, tuple, scope.length);
                return after == INFINITY || scope.length == 1
                    ? after
                    : after - cost(global, scope, tuple, scope.length - 1);
              }));
    }
    return pieces;
  }

  private static long cost(Global global, int[] scope, int[] values, int length) {
    int[] partial = new int[global.arity()];
    Arrays.fill(partial, Measure.ABSENT);
    for (int i = 0; i < length; i++) {
      partial[global.positionOf(scope[i])] = values[i];
    }
    return global.cost(partial);
  }
}
