package org.dcopkit.kernel.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.remote.Shape;
import org.jspecify.annotations.Nullable;

/** One run's instance, from before it is ordered to the layouts of its phases. */
final class Layouts {
  final Instance instance;
  final BudgetPlan budgets;
  private final Problem problem;
  private final Represent represent;
  private int[] order = new int[0];
  private @Nullable Layout main;

  Layouts(Problem problem, Stack stack, Represent represent, Map<Integer, Shape> shapes) {
    this.problem = problem;
    this.represent = represent;
    instance = represent.beforeOrder(shapes, new HashMap<>());
    budgets = new BudgetPlan(problem.budgets(), stack.algorithm());
  }

  void settle(int[] variables) {
    order = variables;
    main = represent.afterOrder(instance, order, budgets);
  }

  /** For the propagator and the search. */
  Layout main() {
    return requireNonNull(main);
  }

  /** Another algorithm may want the budgets elsewhere. */
  Layout forBound(Stack.Configured<Algorithm> bound) {
    return problem.budgets().isEmpty()
        ? main()
        : represent.afterOrder(instance, order, new BudgetPlan(problem.budgets(), bound));
  }
}
