package org.dcopkit.kernel.internal.pipeline;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/** A budget as a hard constraint: zero within the limit, forbidden beyond it. */
final class BudgetFunction extends CostFunction {
  private final Budget budget;
  final boolean isHidden;
  private final int[][] positions;

  /** The scope is the budget's, perhaps followed by a virtual leaf. */
  BudgetFunction(Budget budget, int[] scope, IntUnaryOperator sizeOf, boolean isHidden) {
    super(scope, Arrays.stream(scope).map(sizeOf).toArray());
    this.budget = budget;
    this.isHidden = isHidden;
    positions =
        budget.usage().stream()
            .map(usage -> Arrays.stream(usage.scope()).map(this::positionOf).toArray())
            .toArray(int[][]::new);
  }

  @Override
  public long cost(int[] tuple) {
    long spent = 0;
    for (int u = 0; u < positions.length; u++) {
      int[] values = new int[positions[u].length];
      for (int i = 0; i < values.length; i++) {
        values[i] = tuple[positions[u][i]];
      }
      spent = Costs.add(spent, budget.usage().get(u).cost(values));
    }
    return spent <= budget.limit() ? 0 : INFINITY;
  }

  @Override
  public long maximum() {
    return 0;
  }

  /** A hidden one has none, so that no bound computed from it travels before the search. */
  @Override
  public Optional<Minimizer> minimizer() {
    return isHidden ? Optional.empty() : super.minimizer();
  }
}
