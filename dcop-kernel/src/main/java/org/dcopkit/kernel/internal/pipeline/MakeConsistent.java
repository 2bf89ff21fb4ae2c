package org.dcopkit.kernel.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.kernel.internal.SolveScope;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.phase.Companions;
import org.dcopkit.kernel.internal.phase.PhaseRunner;
import org.dcopkit.kernel.internal.phase.Reports;
import org.dcopkit.kernel.internal.phase.Script;
import org.jspecify.annotations.Nullable;

/** The step that runs the propagator until all is quiet, and hands its work on to the search. */
@SolveScope
final class MakeConsistent {
  static final String PHASE = "consistency";

  private final Problem problem;
  private final Stack stack;
  private final PhaseRunner runner;
  private final Ledger ledger;
  private @Nullable Companions companions;
  private int[] sizes = new int[0];

  @Inject
  MakeConsistent(Problem problem, Stack stack, PhaseRunner runner, Ledger ledger) {
    this.problem = problem;
    this.stack = stack;
    this.runner = runner;
    this.ledger = ledger;
  }

  void run(Layout layout) {
    Stack.Configured<Propagator> propagator = stack.propagator();
    if (propagator == null) {
      return;
    }
    // One above the known solution, so that every optimal solution keeps its values.
    long limit = Math.min(problem.limit(), Costs.add(ledger.cost(), 1));
    runner.run(script(layout, limit, ledger.open(propagator.plugin(), limit, false)));
  }

  Script script(Layout layout, long limit, Reports reports) {
    Stack.Configured<Propagator> propagator = requireNonNull(stack.propagator());
    Slices slices = Slices.perVariable(problem, layout);
    List<List<CostFunction>> functions = slices.wholeFunctions();
    Companions made = new Companions(propagator.plugin(), propagator.options(), slices.nodeCount());
    companions = made;
    sizes = layout.instance().sizes();
    Script.NodeMaker maker =
        (id, context) -> made.make(slices.view(id, functions.get(id), limit), context);
    return new Script(
        PHASE,
        slices,
        propagator.plugin(),
        propagator.options(),
        limit,
        maker,
        reports,
        null,
        false);
  }

  /** Null unless the propagator has run. */
  @Nullable Companions companions() {
    return companions;
  }

  /**
   * A node's functions as the propagator leaves them. Only a node of one variable is reformulated.
   */
  List<CostFunction> apply(int[] variables, List<CostFunction> functions, boolean reformulate) {
    if (companions == null) {
      return functions;
    }
    List<CostFunction> result =
        new ArrayList<>(
            reformulate
                ? requireNonNull(companions.get(variables[0])).reformulate(functions)
                : functions);
    for (int variable : variables) {
      long[] forbidden = new long[sizes[variable]];
      deleted(variable).forEach(value -> forbidden[value] = INFINITY);
      if (deleted(variable).findAny().isPresent()) {
        result.add(Table.unary(variable, forbidden));
      }
    }
    return result;
  }

  long deletions() {
    return IntStream.range(0, sizes.length).mapToLong(variable -> deleted(variable).count()).sum();
  }

  private IntStream deleted(int variable) {
    Companion companion = companions == null ? null : companions.get(variable);
    return companion == null
        ? IntStream.empty()
        : IntStream.range(0, sizes[variable]).filter(companion::isDeleted);
  }
}
