package org.dcopkit.kernel.internal.phase;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.inject.Inject;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.SolveScope;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.remote.Job;
import org.dcopkit.kernel.internal.remote.Remote;

/** Runs phases on the stack's runtime, books their effort, and keeps those that may be resumed. */
@SolveScope
public final class PhaseRunner {
  private final Stack stack;
  private final Settings settings;
  private final Stop stop;
  private final Traffic traffic;
  private final Codecs codecs;
  private final Remote remote;

  /** The last turn of each plugin in each phase. */
  private final Map<List<String>, LivePhase> turns = new HashMap<>();

  @Inject
  PhaseRunner(
      Stack stack, Settings settings, Stop stop, Traffic traffic, Codecs codecs, Remote remote) {
    this.stack = stack;
    this.settings = settings;
    this.stop = stop;
    this.traffic = traffic;
    this.codecs = codecs;
    this.remote = remote;
  }

  /** Returns when the phase is quiet or the run is stopped. */
  public Tally run(Step step, Script script, Reports reports) {
    LivePhase phase = stage(step, () -> script, reports);
    return remote.job().map(job -> runThere(job, step, phase)).orElseGet(() -> runHere(phase));
  }

  /** A phase that another process coordinates, for the caller to run. */
  public PhasePart part(Step step, Supplier<Script> script, Reports reports) {
    LivePhase phase = stage(step, script, reports);
    return new PhasePart(phase, codecs.of(phase.types));
  }

  private LivePhase stage(Step step, Supplier<Script> script, Reports reports) {
    List<String> key = List.of(step.phase(), step.plugin());
    if (step.mode() == Step.Mode.RESUMED) {
      LivePhase paused = requireNonNull(turns.get(key));
      paused.resume(step, reports);
      return paused;
    }
    turns.remove(key);
    boolean copies = stack.kernelOptions().get(Settings.COPY_MESSAGES);
    boolean serializes = copies || stack.kernelOptions().get(Settings.MEASURE_BYTES);
    LivePhase phase =
        new LivePhase(
            step,
            script.get(),
            reports,
            settings.seed(),
            stop,
            settings.trace(),
            serializes ? codecs : null,
            copies);
    if (step.mode() != Step.Mode.STACK) {
      turns.put(key, phase);
    }
    return phase;
  }

  private Tally runHere(LivePhase phase) {
    NodeRuntime.Effort effort = new NodeRuntime.Effort(0, 0);
    Tally tally;
    traffic.begin(phase::count);
    try {
      effort = stack.runtime().plugin().run(phase, stack.runtime().options());
    } finally {
      tally = phase.tally(effort);
      traffic.end(phase, tally);
    }
    return tally;
  }

  private Tally runThere(Job job, Step step, LivePhase phase) {
    AtomicReference<Count> count = new AtomicReference<>(Count.ZERO);
    Tally tally = null;
    traffic.begin(() -> requireNonNull(count.get()));
    try {
      tally = job.run(step, phase.reports, count::set);
      return tally;
    } finally {
      traffic.end(phase, tally);
    }
  }
}
