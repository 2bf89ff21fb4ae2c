package org.dcopkit.kernel.internal.pipeline;

import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.phase.Companions;
import org.dcopkit.kernel.internal.phase.PhaseRunner;
import org.dcopkit.kernel.internal.phase.Reports;
import org.dcopkit.kernel.internal.phase.Script;
import org.dcopkit.kernel.internal.phase.Stop;

/** The step that runs an algorithm: once for the first bound, and once for the search proper. */
final class Search {
  static final String BOUND = "bound";
  static final String PHASE = "search";

  private final Problem problem;
  private final PhaseRunner runner;
  private final Ledger ledger;
  private final MakeConsistent consistency;
  private final Stop stop;

  @Inject
  Search(
      Problem problem, PhaseRunner runner, Ledger ledger, MakeConsistent consistency, Stop stop) {
    this.problem = problem;
    this.runner = runner;
    this.ledger = ledger;
    this.consistency = consistency;
    this.stop = stop;
  }

  void run(String phase, Stack.Configured<Algorithm> configured, Layout layout) {
    Algorithm algorithm = configured.plugin();
    Set<Trait> traits = algorithm.traits();
    if (layout.tree() != null && traits.contains(Trait.ORDERED)) {
      algorithm.admit(layout.graph(), layout.tree(), configured.options());
    }
    // A lexicographic solution can be bettered at the same worst level.
    long limit =
        problem.valuation() == Valuation.LEXICOGRAPHIC
            ? problem.limit()
            : Math.min(problem.limit(), ledger.cost());
    boolean hasExtras =
        layout.instance().nodeCount()
            > problem.variables().size() + layout.instance().hidden.size();
    Verify reports = ledger.open(algorithm, limit, hasExtras);
    runner.run(script(phase, configured, layout, limit, reports));
    if (!stop.isRaised()) {
      reports.close();
    }
    // The nodes take an assignment for forbidden if only its extra variables are at odds.
    if (stop.isRaised() || (hasExtras && !ledger.isSettled())) {
      reports.sample();
    }
  }

  Script script(
      String phase,
      Stack.Configured<Algorithm> configured,
      Layout layout,
      long limit,
      Reports reports) {
    Algorithm algorithm = configured.plugin();
    Set<Trait> traits = algorithm.traits();
    boolean perVariable = !traits.contains(Trait.PER_AGENT);
    Slices slices = Slices.of(problem, layout, algorithm);
    List<List<CostFunction>> functions = slices.searchFunctions();
    Script.NodeMaker maker =
        (id, context) ->
            algorithm.node(
                slices.view(
                    id,
                    consistency.apply(slices.variablesOf(id), functions.get(id), perVariable),
                    limit),
                context);
    Companions hosted =
        perVariable && traits.contains(Trait.HOSTS_PROPAGATOR) ? consistency.companions() : null;
    return new Script(
        phase, slices, algorithm, configured.options(), limit, maker, reports, hosted, true);
  }
}
