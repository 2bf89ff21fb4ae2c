package org.dcopkit.kernel.internal.pipeline;

import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.phase.Stop;
import org.dcopkit.kernel.internal.remote.Job;
import org.dcopkit.kernel.internal.remote.Remote;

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
  private final Remote remote;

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
      Notes notes,
      Remote remote) {
    this.remote = remote;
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
      ledger.offer(List.of(new int[0]));
      ledger.prove();
      return;
    }
    remote.open(problem, stack);
    remote.job().ifPresent(job -> job.notes().forEach(notes::add));
    Layouts layouts =
        new Layouts(problem, stack, represent, remote.job().map(Job::shapes).orElse(Map.of()));
    int[] variables = order.order(layouts.instance, layouts.budgets);
    layouts.settle(variables);
    remote.job().ifPresent(job -> job.announce(variables));
    Layout layout = layouts.main();
    notes.techniques(layouts.budgets.techniques());
    notes.tree(layout.tree());
    Stack.Configured<Algorithm> bound = stack.bound();
    if (bound != null && goesOn()) {
      search.run(Search.BOUND, bound, layouts.forBound(bound));
    }
    if (goesOn()) {
      consistency.run(layout);
    }
    if (goesOn()) {
      search.run(Search.PHASE, stack.algorithm(), layout);
    }
  }

  private boolean goesOn() {
    return !stop.isRaised() && !ledger.isSettled();
  }
}
