package org.dcopkit.kernel.internal.phase;

import java.util.concurrent.atomic.AtomicLong;
import javax.inject.Inject;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.remote.Job;
import org.dcopkit.kernel.internal.remote.Remote;

/** Runs phases on the stack's runtime, and books their effort. */
public final class PhaseRunner {
  private final Stack stack;
  private final Settings settings;
  private final Stop stop;
  private final Traffic traffic;
  private final Codecs codecs;
  private final Remote remote;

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
  public void run(Script script) {
    LivePhase phase = stage(script);
    Tally tally = remote.job().map(job -> runThere(job, phase)).orElseGet(() -> runHere(phase));
    if (script.mustFinish() && !stop.isRaised() && tally.waitingCount() > 0) {
      int more = tally.waitingCount() - tally.waiting().size();
      throw new BrokenContract(
          script.protocol().name()
              + " stalled in the "
              + script.name()
              + " phase: no message is left, but these nodes are waiting: "
              + String.join(", ", tally.waiting())
              + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  /** A phase that another process coordinates, for the caller to run. */
  public PhasePart part(Script script) {
    LivePhase phase = stage(script);
    return new PhasePart(phase, codecs.of(phase.types));
  }

  private LivePhase stage(Script script) {
    boolean copies = stack.kernelOptions().get(Settings.COPY_MESSAGES);
    boolean serializes = copies || stack.kernelOptions().get(Settings.MEASURE_BYTES);
    return new LivePhase(
        script, settings.seed(), stop, settings.trace(), serializes ? codecs : null, copies);
  }

  private Tally runHere(LivePhase phase) {
    NodeRuntime.Effort effort = new NodeRuntime.Effort(0, 0);
    Tally tally;
    traffic.begin(phase::messages);
    try {
      effort = stack.runtime().plugin().run(phase, stack.runtime().options());
    } finally {
      tally = phase.tally(effort);
      traffic.end(phase, tally);
    }
    return tally;
  }

  private Tally runThere(Job job, LivePhase phase) {
    AtomicLong messages = new AtomicLong();
    Tally tally = null;
    traffic.begin(messages::get);
    try {
      tally = job.run(phase.name(), phase.script.limit(), phase.script.reports(), messages::set);
      return tally;
    } finally {
      traffic.end(phase, tally);
    }
  }
}
