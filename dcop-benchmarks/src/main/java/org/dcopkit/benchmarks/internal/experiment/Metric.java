package org.dcopkit.benchmarks.internal.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;

/**
 * What is measured of a run: one of the constants, or a plugin's counter as {@code plugin.counter}.
 */
public record Metric(String key) {
  public static final Metric MESSAGES = new Metric("messages");
  public static final Metric BYTES = new Metric("bytes");
  public static final Metric CYCLES = new Metric("cycles");
  public static final Metric NCCC = new Metric("nccc");
  public static final Metric DELETIONS = new Metric("deletions");
  public static final Metric COST = new Metric("cost");
  public static final Metric BOUND = new Metric("bound");
  public static final Metric MILLIS = new Metric("millis");
  public static final Metric HOPS = new Metric("hops");

  /** Those of the first release, in the order of its CSV columns. */
  public static final List<Metric> FIRST =
      List.of(MESSAGES, BYTES, CYCLES, NCCC, DELETIONS, COST, BOUND, MILLIS);

  static Metric named(String name) {
    Metric metric = new Metric(name);
    if (!metric.isCounter() && !metric.equals(HOPS) && !FIRST.contains(metric)) {
      throw InputException.unknown(
          "metric", name, Stream.concat(FIRST.stream(), Stream.of(HOPS)).map(Metric::key).toList());
    }
    return metric;
  }

  public boolean isCounter() {
    return key.contains(".");
  }

  /** Whether it only grows as a run goes on, so that a run cut short understates it. */
  public boolean isEffort() {
    return !equals(COST) && !equals(BOUND);
  }
}
