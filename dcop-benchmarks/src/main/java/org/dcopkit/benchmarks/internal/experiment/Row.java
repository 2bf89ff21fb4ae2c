package org.dcopkit.benchmarks.internal.experiment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run, as it stands in the journal.
 *
 * @param key a digest of all that decides the result
 * @param status a solver's status in lower case, or {@code error}
 * @param measures by {@link Metric#key}; one that the run lacks is left out
 * @param curve pairs of milliseconds and the best cost by then
 */
public record Row(
    String key,
    String problem,
    String label,
    String stack,
    long seed,
    String status,
    boolean timedOut,
    boolean maximize,
    Map<String, BigDecimal> measures,
    List<List<BigDecimal>> curve,
    @Nullable String error) {
  static final String ERROR = "error";

  public Optional<BigDecimal> measure(Metric metric) {
    return Optional.ofNullable(measures.get(metric.key()));
  }

  public boolean failed() {
    return status.equals(ERROR);
  }
}
