package org.dcopkit.kernel.internal.phase;

import java.util.List;
import javax.inject.Inject;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.Stack;

/** Runs phases on the stack's runtime, and books their effort. */
public final class PhaseRunner {
  private static final int MOST_NAMES = 10;

  private final Stack stack;
  private final Settings settings;
  private final Stop stop;
  private final Traffic traffic;
  private final Codecs codecs;

  @Inject
  PhaseRunner(Stack stack, Settings settings, Stop stop, Traffic traffic, Codecs codecs) {
    this.stack = stack;
    this.settings = settings;
    this.stop = stop;
    this.traffic = traffic;
    this.codecs = codecs;
  }

  /** Returns when the phase is quiet or the run is stopped. */
  public void run(Script script) {
    boolean copies = stack.kernelOptions().get(Settings.COPY_MESSAGES);
    boolean serializes = copies || stack.kernelOptions().get(Settings.MEASURE_BYTES);
    LivePhase phase =
        new LivePhase(
            script, settings.seed(), stop, settings.trace(), serializes ? codecs : null, copies);
    NodeRuntime.Effort effort = new NodeRuntime.Effort(0, 0);
    traffic.begin(phase);
    try {
      effort = stack.runtime().plugin().run(phase, stack.runtime().options());
    } finally {
      traffic.end(phase, effort);
    }
    List<String> waiting = script.mustFinish() && !stop.isRaised() ? phase.waiting() : List.of();
    if (!waiting.isEmpty()) {
      String more =
          waiting.size() > MOST_NAMES ? " and " + (waiting.size() - MOST_NAMES) + " more" : "";
      throw new BrokenContract(
          script.protocol().name()
              + " stalled in the "
              + script.name()
              + " phase: no message is left, but these nodes are waiting: "
              + String.join(", ", waiting.subList(0, Math.min(MOST_NAMES, waiting.size())))
              + more);
    }
  }
}
