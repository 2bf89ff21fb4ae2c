package org.dcopkit.benchmarks.internal.experiment;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.dcopkit.kernel.Metrics;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Status;
import org.jspecify.annotations.Nullable;

/** What a run gave, before it is filed under its case. */
record Outcome(
    String status,
    boolean timedOut,
    Map<String, BigDecimal> measures,
    List<List<BigDecimal>> curve,
    @Nullable String error) {
  private static final int MOST_POINTS = 200;

  static Outcome failure(String error) {
    return new Outcome(Row.ERROR, false, Map.of(), List.of(), error);
  }

  static Outcome of(Result result, Duration limit) {
    Metrics metrics = result.metrics();
    Map<String, BigDecimal> measures = new LinkedHashMap<>();
    measures.put(Metric.MESSAGES.key(), BigDecimal.valueOf(metrics.messages()));
    metrics.bytes().ifPresent(bytes -> measures.put(Metric.BYTES.key(), BigDecimal.valueOf(bytes)));
    measures.put(Metric.CYCLES.key(), BigDecimal.valueOf(metrics.cycles()));
    measures.put(Metric.NCCC.key(), BigDecimal.valueOf(metrics.nccc()));
    measures.put(Metric.DELETIONS.key(), BigDecimal.valueOf(metrics.deletions()));
    result.cost().ifPresent(cost -> measures.put(Metric.COST.key(), cost));
    result.bound().ifPresent(bound -> measures.put(Metric.BOUND.key(), bound));
    measures.put(Metric.MILLIS.key(), millis(metrics.solveTime()));
    List<List<BigDecimal>> points =
        result.history().stream()
            .flatMap(
                moment ->
                    moment.cost().map(cost -> List.of(millis(moment.elapsed()), cost)).stream())
            .toList();
    int last = points.size() - 1;
    List<List<BigDecimal>> curve =
        IntStream.rangeClosed(0, last)
            .filter(
                i ->
                    i == 0
                        || i == last
                        || (points.get(i).get(1).compareTo(points.get(i - 1).get(1)) != 0
                            && (last - i) % (1 + last / MOST_POINTS) == 0))
            .mapToObj(points::get)
            .toList();
    boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    return new Outcome(
        result.status().name().toLowerCase(Locale.ROOT),
        !proved && metrics.solveTime().compareTo(limit) >= 0,
        measures,
        curve,
        null);
  }

  static BigDecimal millis(Duration duration) {
    return BigDecimal.valueOf(duration.toNanos() / 10_000, 2);
  }
}
