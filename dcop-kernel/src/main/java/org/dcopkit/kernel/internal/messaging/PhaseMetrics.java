package org.dcopkit.kernel.internal.messaging;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.spi.Schedule;

/**
 * The effort of one phase or turn, in one process or in all.
 *
 * @param sent the messages of each type, by its number
 * @param lost how many of those were dropped
 * @param checks those of each sender, over all its nodes
 * @param hop the last hop that a node reached, counted from the start of the run
 * @param localOptimum the cheapest that a node has reported, or {@link #NONE}
 * @param waiting the names of the first few nodes that have not finished
 * @param isOutOfHops whether a message was held back because of its hop
 */
public record PhaseMetrics(
    long[] sent,
    long lost,
    long[] checks,
    long bytes,
    long largestBytes,
    long cycles,
    long nccc,
    long work,
    long hop,
    long localOptimum,
    List<String> waiting,
    int waitingCount,
    Schedule.Ending ending,
    boolean isOutOfHops,
    Map<String, Long> counters) {
  static final int MOST_NAMES = 5;
  public static final long NONE = -1;

  static long cheaper(long cost, long other) {
    return cost == NONE || (other != NONE && other < cost) ? other : cost;
  }

  public TrafficCount count() {
    return new TrafficCount(Arrays.stream(sent).sum(), hop);
  }

  /** This and the effort of another process in the same phase. */
  public PhaseMetrics beside(PhaseMetrics other) {
    Map<String, Long> counted = new TreeMap<>(counters);
    other.counters.forEach((name, count) -> counted.merge(name, count, Long::sum));
    return new PhaseMetrics(
        sum(sent, other.sent),
        lost + other.lost,
        sum(checks, other.checks),
        bytes + other.bytes,
        Math.max(largestBytes, other.largestBytes),
        Math.max(cycles, other.cycles),
        Math.max(nccc, other.nccc),
        Costs.add(work, other.work),
        Math.max(hop, other.hop),
        cheaper(localOptimum, other.localOptimum),
        Stream.concat(waiting.stream(), other.waiting.stream()).limit(MOST_NAMES).toList(),
        waitingCount + other.waitingCount,
        ending.compareTo(other.ending) > 0 ? ending : other.ending,
        isOutOfHops || other.isOutOfHops,
        counted);
  }

  private static long[] sum(long[] first, long[] second) {
    return IntStream.range(0, first.length).mapToLong(i -> first[i] + second[i]).toArray();
  }
}
