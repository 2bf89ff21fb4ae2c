package org.dcopkit.benchmarks.internal.experiment;

import java.util.Arrays;
import java.util.Locale;
import org.dcopkit.api.InputException;

/** What is measured of a run. */
public enum Metric {
  MESSAGES,
  BYTES,
  CYCLES,
  NCCC,
  DELETIONS,
  COST,
  BOUND,
  MILLIS,
  HOPS;

  static Metric named(String name) {
    return Arrays.stream(values())
        .filter(metric -> metric.key().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "metric", name, Arrays.stream(values()).map(Metric::key).toList()));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it only grows as a run goes on, so that a run cut short understates it. */
  public boolean isEffort() {
    return this != COST && this != BOUND;
  }
}
