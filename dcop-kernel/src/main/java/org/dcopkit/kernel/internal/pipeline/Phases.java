package org.dcopkit.kernel.internal.pipeline;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Map;
import javax.inject.Inject;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.kernel.StopCause;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.phase.BrokenContract;
import org.dcopkit.kernel.internal.phase.PhaseRunner;
import org.dcopkit.kernel.internal.phase.Restriction;
import org.dcopkit.kernel.internal.phase.Script;
import org.dcopkit.kernel.internal.phase.Step;
import org.dcopkit.kernel.internal.phase.Stop;
import org.dcopkit.kernel.internal.phase.Tally;
import org.dcopkit.kernel.internal.phase.Traffic;

/**
 * Runs one phase after another: it gives each its limit and start, and verifies what it reports.
 */
final class Phases {
  /** The nodes of a phase, and where they report. */
  record Running(Script script, Verify reports) {}

  /** A phase that has paused or ended. */
  record Ran(Running running, Tally tally) {}

  private final Problem problem;
  private final Settings settings;
  private final Scripts scripts;
  private final PhaseRunner runner;
  private final Ledger ledger;
  private final Traffic traffic;
  private final Stop stop;
  private final Start start;
  private int steps;

  @Inject
  Phases(
      Problem problem,
      Settings settings,
      Scripts scripts,
      PhaseRunner runner,
      Ledger ledger,
      Traffic traffic,
      Stop stop,
      Start start) {
    this.start = start;
    this.problem = problem;
    this.settings = settings;
    this.scripts = scripts;
    this.runner = runner;
    this.ledger = ledger;
    this.traffic = traffic;
    this.stop = stop;
  }

  /** The next step of the run. */
  Step step(
      String phase,
      String plugin,
      Map<String, String> options,
      Step.Mode mode,
      long work,
      long hops) {
    int[] best = ledger.best();
    int[] values = best == null ? start.values() : best;
    return new Step(
        ++steps,
        phase,
        plugin,
        options,
        mode,
        limit(phase),
        allowance(work, hops),
        phase.equals(Order.PHASE) ? new int[0] : values,
        Restriction.NONE);
  }

  /** Searches one part of the space to the end, for a solution below the book's cost. */
  void search(
      String algorithm, Map<String, String> options, Restriction part, Book book, Layouts layouts) {
    Step step =
        new Step(
            ++steps,
            Search.PHASE,
            algorithm,
            options,
            Step.Mode.RESTRICTED,
            Math.min(problem.limit(), book.cost()),
            allowance(Schedule.UNLIMITED, Schedule.UNLIMITED),
            new int[0],
            part);
    Script script = scripts.of(step, layouts);
    var unused = run(step, new Running(script, new Verify(problem, book, script)));
  }

  private Step.Allowance allowance(long work, long hops) {
    long hop = traffic.count().hop();
    return new Step.Allowance(work, hop, Math.min(settings.maxHops(), Costs.add(hop, hops)));
  }

  /** Runs a step on new nodes. */
  Ran run(Step step, Layouts layouts) {
    Script script = scripts.of(step, layouts);
    return run(step, new Running(script, new Verify(problem, ledger, script)));
  }

  Ran run(Step step, Running running) {
    Tally tally = runner.run(step, running.script, running.reports);
    if (tally.isOutOfHops() && step.allowance().lastHop() == settings.maxHops()) {
      stop.raise(StopCause.HOPS);
    }
    if (step.phase().equals(Search.BOUND) || step.phase().equals(Search.PHASE)) {
      boolean completed = !stop.isRaised() && tally.ending() == Schedule.Ending.COMPLETED;
      if (completed) {
        requireFinished(step, tally);
        running.reports.close();
      }
      // The nodes take an assignment for forbidden if only its extra variables are at odds.
      if (!completed || (running.script.hasExtras() && !ledger.isSettled())) {
        running.reports.sample();
      }
    }
    return new Ran(running, tally);
  }

  private long limit(String phase) {
    if (phase.equals(Order.PHASE)) {
      return INFINITY;
    }
    if (phase.equals(MakeConsistent.PHASE)) {
      // One above the known solution, so that every optimal solution keeps its values.
      return Math.min(problem.limit(), Costs.add(ledger.cost(), 1));
    }
    // A lexicographic solution can be bettered at the same worst level.
    return problem.valuation() == Valuation.LEXICOGRAPHIC
        ? problem.limit()
        : Math.min(problem.limit(), ledger.cost());
  }

  private static void requireFinished(Step step, Tally tally) {
    if (tally.waitingCount() > 0) {
      int more = tally.waitingCount() - tally.waiting().size();
      throw new BrokenContract(
          step.plugin()
              + " stalled in the "
              + step.phase()
              + " phase: no message is left, but these nodes are waiting: "
              + String.join(", ", tally.waiting())
              + (more > 0 ? " and " + more + " more" : ""));
    }
  }
}
