package org.dcopkit.kernel.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.dcopkit.api.agent.Links;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Ordering;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.phase.BrokenContract;
import org.dcopkit.kernel.internal.phase.PhaseRunner;
import org.dcopkit.kernel.internal.phase.Reports;
import org.dcopkit.kernel.internal.phase.Script;
import org.dcopkit.kernel.internal.phase.Stop;
import org.dcopkit.kernel.internal.remote.Remote;

/** The step that orders the variables. It sees scopes and sizes, never a cost. */
final class Order {
  static final String PHASE = "order";

  private final Problem problem;
  private final Stack stack;
  private final PhaseRunner runner;
  private final Stop stop;
  private final Ledger ledger;
  private final Remote remote;

  @Inject
  Order(Problem problem, Stack stack, PhaseRunner runner, Stop stop, Ledger ledger, Remote remote) {
    this.problem = problem;
    this.stack = stack;
    this.runner = runner;
    this.stop = stop;
    this.ledger = ledger;
    this.remote = remote;
  }

  /** Every variable once, the root first. */
  int[] order(Instance instance, BudgetPlan budgets) {
    Stack.Configured<Ordering> ordering = stack.ordering();
    if (ordering == null) {
      return IntStream.range(0, instance.nodeCount()).toArray();
    }
    if (ordering.plugin() instanceof Ordering.FromGraph central) {
      return central.order(instance.graph(budgets.scopes()), ordering.options(), stop::isRaised);
    }
    int[] parents = orphans(instance);
    runner.run(script(instance, budgets, parents, ledger.open(ordering.plugin(), 0, false)));
    remote.job().ifPresent(job -> job.parents(parents));
    return stop.isRaised()
        ? IntStream.range(0, parents.length).toArray()
        : preorder(parents, ordering.plugin().name());
  }

  /** The phase of an ordering by messages, whose nodes write into {@code parents}. */
  Script script(Instance instance, BudgetPlan budgets, int[] parents, Reports reports) {
    Stack.Configured<Ordering> ordering = requireNonNull(stack.ordering());
    Ordering.ByMessages protocol = (Ordering.ByMessages) ordering.plugin();
    Slices slices =
        Slices.perVariable(problem, new Layout(instance, instance.graph(budgets.scopes()), null));
    Script.NodeMaker maker =
        (id, context) ->
            protocol.node(
                slices.view(id, List.of(), INFINITY), context, parent -> parents[id] = parent);
    return new Script(
        PHASE, instance, protocol, ordering.options(), INFINITY, maker, reports, null, false);
  }

  static int[] orphans(Instance instance) {
    int[] parents = new int[instance.nodeCount()];
    Arrays.fill(parents, Links.NONE);
    return parents;
  }

  private static int[] preorder(int[] parents, String ordering) {
    Forest forest = new Forest(parents);
    int[] order = new int[parents.length];
    int size = 0;
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, parents.length)
        .filter(node -> parents[node] == Links.NONE)
        .forEach(open::addLast);
    while (!open.isEmpty()) {
      int node = open.removeFirst();
      order[size++] = node;
      Arrays.stream(forest.links(node).children()).forEach(open::addFirst);
    }
    if (size < order.length) {
      throw new BrokenContract("the parents that " + ordering + " reported form a cycle");
    }
    return order;
  }
}
