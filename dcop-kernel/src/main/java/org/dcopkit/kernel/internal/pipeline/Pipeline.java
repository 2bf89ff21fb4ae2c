package org.dcopkit.kernel.internal.pipeline;

import javax.inject.Inject;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.phase.Stop;

/** A problem's way through: order, represent, slice, bound, make consistent, search, verify. */
final class Pipeline {
  private final Problem problem;
  private final Stack stack;
  private final Represent represent;
  private final Order order;
  private final MakeConsistent consistency;
  private final Search search;
  private final Ledger ledger;
  private final Stop stop;
  private final Notes notes;

  @Inject
  Pipeline(
      Problem problem,
      Stack stack,
      Represent represent,
      Order order,
      MakeConsistent consistency,
      Search search,
      Ledger ledger,
      Stop stop,
      Notes notes) {
    this.notes = notes;
    this.problem = problem;
    this.stack = stack;
    this.represent = represent;
    this.order = order;
    this.consistency = consistency;
    this.search = search;
    this.ledger = ledger;
    this.stop = stop;
  }

  void run() {
    if (problem.variables().isEmpty()) {
      ledger.offer(new int[0]);
      ledger.prove();
      return;
    }
    Instance instance = represent.beforeOrder();
    BudgetPlan budgets = new BudgetPlan(problem.budgets(), stack.algorithm());
    int[] variables = order.order(instance, budgets);
    Layout layout = represent.afterOrder(instance, variables, budgets);
    notes.techniques(budgets.techniques());
    notes.tree(layout.tree());
    Stack.Configured<Algorithm> bound = stack.bound();
    if (bound != null && goesOn()) {
      // Another algorithm may want the budgets elsewhere.
      search.run(
          "bound",
          bound,
          problem.budgets().isEmpty()
              ? layout
              : represent.afterOrder(
                  instance, variables, new BudgetPlan(problem.budgets(), bound)));
    }
    if (goesOn()) {
      consistency.run(layout);
    }
    if (goesOn()) {
      search.run("search", stack.algorithm(), layout);
    }
  }

  private boolean goesOn() {
    return !stop.isRaised() && !ledger.isSettled();
  }
}
