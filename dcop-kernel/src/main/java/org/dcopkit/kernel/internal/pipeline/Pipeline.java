package org.dcopkit.kernel.internal.pipeline;

import javax.inject.Inject;
import org.dcopkit.api.model.Problem;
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

  @Inject
  Pipeline(
      Problem problem,
      Stack stack,
      Represent represent,
      Order order,
      MakeConsistent consistency,
      Search search,
      Ledger ledger,
      Stop stop) {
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
    Layout layout = represent.afterOrder(instance, order.order(instance));
    if (stack.bound() != null && goesOn()) {
      search.run("bound", stack.bound(), layout);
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
