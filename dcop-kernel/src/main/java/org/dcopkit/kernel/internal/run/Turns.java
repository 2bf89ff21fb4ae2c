package org.dcopkit.kernel.internal.run;

import static org.dcopkit.api.model.Costs.INFINITY;
import static org.dcopkit.api.spi.Schedule.UNLIMITED;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import javax.inject.Inject;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Disclosure;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.kernel.StopCause;
import org.dcopkit.kernel.internal.context.BrokenContract;
import org.dcopkit.kernel.internal.context.Configured;
import org.dcopkit.kernel.internal.context.Notes;
import org.dcopkit.kernel.internal.context.Settings;
import org.dcopkit.kernel.internal.context.Stop;
import org.dcopkit.kernel.internal.hosting.HeldReports;
import org.dcopkit.kernel.internal.hosting.Hosting;
import org.dcopkit.kernel.internal.layout.Layouts;
import org.dcopkit.kernel.internal.messaging.ActivePhase;
import org.dcopkit.kernel.internal.messaging.PhaseMetrics;
import org.dcopkit.kernel.internal.messaging.Reports;
import org.dcopkit.kernel.internal.messaging.Restriction;
import org.dcopkit.kernel.internal.messaging.Step;
import org.dcopkit.kernel.internal.result.BestKnown;
import org.dcopkit.kernel.internal.result.SolutionStore;
import org.dcopkit.kernel.internal.result.Start;
import org.dcopkit.kernel.internal.result.Traffic;
import org.dcopkit.kernel.internal.result.Verify;
import org.dcopkit.kernel.internal.stack.Plan;
import org.jspecify.annotations.Nullable;

/** Takes one turn after another: gives each its limit and its start, and has it verified. */
final class Turns {
  private record Outcome(
      Schedule.Ending ending,
      long work,
      long hops,
      long cost,
      long bound,
      long deletions,
      OptionalLong localOptimum)
      implements Schedule.Outcome {}

  /** A turn and the plugins that it was admitted with. */
  record Admitted(
      Step.Kind kind,
      List<? extends Configured<?>> players,
      boolean resumes,
      boolean isOrdered,
      long work,
      long hops) {
    static Admitted unlimited(Step.Kind kind, Configured<?> player) {
      return new Admitted(kind, List.of(player), false, true, UNLIMITED, UNLIMITED);
    }

    boolean isUnlimited() {
      return work == UNLIMITED && hops == UNLIMITED;
    }
  }

  private final Problem problem;
  private final Settings settings;
  private final Phases phases;
  private final Hosting hosting;
  private final BestKnown bestKnown;
  private final Traffic traffic;
  private final Stop stop;
  private final Start start;
  private final Notes notes;
  private final boolean holdsReports;
  private final Map<Step.Kind, Integer> begun = new EnumMap<>(Step.Kind.class);

  /** The last turn of a propagator if it went quiet: only then do its nodes agree on the costs. */
  private @Nullable Admitted quiet;

  @Inject
  Turns(
      Problem problem,
      Settings settings,
      Phases phases,
      Hosting hosting,
      BestKnown bestKnown,
      Traffic traffic,
      Stop stop,
      Start start,
      Notes notes,
      Plan plan) {
    this.problem = problem;
    this.settings = settings;
    this.phases = phases;
    this.hosting = hosting;
    this.bestKnown = bestKnown;
    this.traffic = traffic;
    this.stop = stop;
    this.start = start;
    this.notes = notes;
    holdsReports = plan.disclosure() == Disclosure.SHARES;
  }

  Schedule.Outcome take(Admitted turn, Layouts layouts) {
    return retrying(
        () -> {
          // A search without limits gets back the propagator that was lost with the nodes.
          Admitted lost = quiet;
          if (lost != null && turn.kind == Step.Kind.SEARCH && turn.isUnlimited() && !keeps(lost)) {
            var unused = run(lost, null, bestKnown, layouts);
          }
          return run(turn, null, bestKnown, layouts);
        });
  }

  /** Searches one part of the space to the end, for a solution below the store's cost. */
  void search(Configured<Algorithm> exact, Restriction part, SolutionStore store, Layouts layouts) {
    var unused =
        retrying(() -> run(Admitted.unlimited(Step.Kind.SEARCH, exact), part, store, layouts));
  }

  /** Does some work, and again whenever its nodes are lost and can be replaced. */
  <T> T retrying(Supplier<T> work) {
    return hosting.retrying(work, phases::forget);
  }

  private Outcome run(
      Admitted turn, @Nullable Restriction part, SolutionStore store, Layouts layouts) {
    if (stop.isRaised()
        || (part == null && bestKnown.isSettled() && turn.kind != Step.Kind.ORDER)) {
      return skipped();
    }
    Step step = step(turn, part, store);
    ActivePhase phase;
    try {
      phase = phases.open(step, layouts, nodes -> reports(step, store, nodes.hasExtras()));
    } catch (LimitException tooLarge) {
      if (turn.isUnlimited()) {
        throw tooLarge;
      }
      notes.add(step.plugin() + " is left out: " + tooLarge.getMessage());
      return skipped();
    }
    PhaseMetrics metrics = execute(turn, step, phase);
    phases.ended(step, metrics.ending());
    if (metrics.isOutOfHops() && step.allowance().lastHop() == settings.maxHops()) {
      stop.raise(StopCause.HOPS);
    }
    boolean completed = !stop.isRaised() && metrics.ending() == Schedule.Ending.COMPLETED;
    if (turn.kind == Step.Kind.PROPAGATE) {
      quiet = completed ? turn : null;
    } else if (turn.kind != Step.Kind.ORDER) {
      verify(step, phase, metrics, completed);
    }
    return outcome(
        metrics.ending(),
        metrics.work(),
        metrics.hop() - step.allowance().firstHop(),
        metrics.localOptimum());
  }

  private Reports reports(Step step, SolutionStore store, boolean hasExtras) {
    Verify verify = new Verify(problem, store, step.plugin(), hasExtras);
    return holdsReports && step.kind() != Step.Kind.ORDER
        ? new HeldReports(problem.variables().size(), verify, false)
        : verify;
  }

  private Step step(Admitted turn, @Nullable Restriction part, SolutionStore store) {
    boolean resumes = turn.resumes && keeps(turn);
    Step.Propagation propagation = Step.Propagation.DELETIONS;
    if (turn.kind == Step.Kind.SEARCH && part == null && quiet != null && keeps(quiet)) {
      propagation =
          turn.isUnlimited() ? Step.Propagation.COMPANIONS : Step.Propagation.SHIFTED_COSTS;
    }
    int[] best = bestKnown.best();
    int[] values = best == null ? start.values() : best;
    long hop = traffic.count().hop();
    return new Step(
        turn.kind,
        begun.merge(turn.kind, resumes ? 0 : 1, Integer::sum) - 1,
        Configured.names(turn.players),
        Configured.set(turn.players),
        resumes,
        turn.isOrdered,
        propagation,
        part == null ? limit(turn.kind) : Math.min(problem.limit(), store.cost()),
        new Step.Allowance(turn.work, hop, Math.min(settings.maxHops(), Costs.add(hop, turn.hops))),
        turn.kind == Step.Kind.ORDER || part != null ? new int[0] : values,
        part);
  }

  private long limit(Step.Kind kind) {
    return switch (kind) {
      case ORDER -> INFINITY;
      // One above the known solution, so that every optimal solution keeps its values.
      case PROPAGATE -> Math.min(problem.limit(), Costs.add(bestKnown.cost(), 1));
      // A lexicographic solution can be bettered at the same worst level.
      case IMPROVE, SEARCH ->
          problem.valuation() == Valuation.LEXICOGRAPHIC
              ? problem.limit()
              : Math.min(problem.limit(), bestKnown.cost());
    };
  }

  private PhaseMetrics execute(Admitted turn, Step step, ActivePhase phase) {
    Hosting.Execution execution = hosting.execution(step, phase, verifier(phase)::sample);
    traffic.begin(execution::count);
    try {
      execution.run();
    } finally {
      traffic.end(step, turn.players, phase, execution.metrics());
    }
    if (phase.reports() instanceof HeldReports held) {
      execution.release(held);
    }
    return execution.metrics();
  }

  private void verify(Step step, ActivePhase phase, PhaseMetrics metrics, boolean completed) {
    if (completed && metrics.waitingCount() > 0) {
      throw new BrokenContract(
          "%s stalled in the %s phase: no message is left, but these nodes are waiting: %s"
              .formatted(
                  step.plugin(),
                  step.kind().label,
                  Notes.firstFew(metrics.waiting(), metrics.waitingCount())));
    }
    Verify reports = verifier(phase);
    if (completed) {
      reports.close();
    }
    // The nodes take an assignment for forbidden if only its extra variables are at odds.
    if (!completed || (phase.nodes().hasExtras() && !bestKnown.isSettled())) {
      reports.sample();
    }
  }

  /** A resumed phase has the one that it was opened with. */
  private static Verify verifier(ActivePhase phase) {
    return (Verify) HeldReports.behind(phase.reports());
  }

  private boolean keeps(Admitted turn) {
    return phases.keeps(turn.kind, Configured.names(turn.players));
  }

  private Outcome skipped() {
    return outcome(Schedule.Ending.COMPLETED, 0, 0, PhaseMetrics.NONE);
  }

  private Outcome outcome(Schedule.Ending ending, long work, long hops, long localOptimum) {
    return new Outcome(
        ending,
        work,
        hops,
        bestKnown.cost(),
        bestKnown.bound(),
        hosting.state().deletions(),
        localOptimum == PhaseMetrics.NONE ? OptionalLong.empty() : OptionalLong.of(localOptimum));
  }
}
