package org.dcopkit.kernel.internal.phase;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import javax.inject.Inject;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.kernel.Metrics;
import org.dcopkit.kernel.internal.SolveScope;
import org.jspecify.annotations.Nullable;

/** Adds up the effort of a run's phases. */
@SolveScope
public final class Traffic {
  private final Map<String, Long> byType = new TreeMap<>();
  private final Map<String, Long> byPhase = new LinkedHashMap<>();
  private @Nullable LivePhase current;
  private long messages;
  private long bytes;
  private long largestBytes;
  private long cycles;
  private long nccc;

  @Inject
  Traffic() {}

  synchronized void begin(LivePhase phase) {
    current = phase;
  }

  synchronized void end(LivePhase phase, NodeRuntime.Effort effort) {
    current = null;
    long[] sent = new long[phase.types.count()];
    phase
        .sites()
        .forEach(
            site -> {
              Arrays.setAll(sent, type -> sent[type] + site.sent[type]);
              bytes += site.bytes;
              largestBytes = Math.max(largestBytes, site.largestBytes);
            });
    for (int type = 0; type < sent.length; type++) {
      if (sent[type] > 0) {
        byType.merge(phase.types.name(type), sent[type], Long::sum);
      }
    }
    long total = Arrays.stream(sent).sum();
    byPhase.merge(phase.name(), total, Long::sum);
    messages += total;
    cycles += effort.cycles();
    nccc += effort.nccc();
  }

  /** The count so far. From another thread it may lag a little. */
  public synchronized long messages() {
    long running = 0;
    if (current != null) {
      running = current.sites().mapToLong(Traffic::sentBy).sum();
    }
    return messages + running;
  }

  /** The totals of the phases that have ended. */
  public synchronized Metrics metrics(boolean measuredBytes, long deletions, Duration solveTime) {
    return new Totals(
        messages,
        Collections.unmodifiableMap(new TreeMap<>(byType)),
        Collections.unmodifiableMap(new LinkedHashMap<>(byPhase)),
        measuredBytes ? OptionalLong.of(bytes) : OptionalLong.empty(),
        measuredBytes ? OptionalLong.of(largestBytes) : OptionalLong.empty(),
        cycles,
        nccc,
        deletions,
        solveTime);
  }

  private static long sentBy(Site site) {
    long total = 0;
    for (long count : site.sent) {
      total += count;
    }
    return total;
  }

  private record Totals(
      long messages,
      Map<String, Long> messagesByType,
      Map<String, Long> messagesByPhase,
      OptionalLong bytes,
      OptionalLong largestMessageBytes,
      long cycles,
      long nccc,
      long deletions,
      Duration solveTime)
      implements Metrics {}
}
