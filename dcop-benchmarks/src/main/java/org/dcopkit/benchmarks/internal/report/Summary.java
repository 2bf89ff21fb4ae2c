package org.dcopkit.benchmarks.internal.report;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * A sample of one or more numbers, with 95% intervals: Student's for the mean, by ranks for the
 * median.
 */
record Summary(
    double mean,
    double meanLow,
    double meanHigh,
    double median,
    double medianLow,
    double medianHigh,
    double min,
    double max,
    double deviation) {
  private static final double TAIL = 0.025;

  static Summary of(double[] sample) {
    DescriptiveStatistics statistics = new DescriptiveStatistics(sample);
    double[] sorted = statistics.getSortedValues();
    int n = sorted.length;
    double mean = statistics.getMean();
    double deviation = statistics.getStandardDeviation();
    double margin =
        n < 2
            ? 0
            : new TDistribution(n - 1.0).inverseCumulativeProbability(1 - TAIL)
                * deviation
                / Math.sqrt(n);
    // Below six numbers no pair of ranks reaches 95%, and the interval is the whole range.
    int rank = Math.max(0, new BinomialDistribution(n, 0.5).inverseCumulativeProbability(TAIL) - 1);
    return new Summary(
        mean,
        mean - margin,
        mean + margin,
        (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
        sorted[rank],
        sorted[n - 1 - rank],
        sorted[0],
        sorted[n - 1],
        deviation);
  }
}
