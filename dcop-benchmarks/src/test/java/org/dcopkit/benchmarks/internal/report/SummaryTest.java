package org.dcopkit.benchmarks.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void theIntervalsAreThoseOfTheTextbooks() {
    Summary summary = Summary.of(IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
    // t(19) is 2.093, and the median of 20 lies between the 6th and the 15th.
    assertThat(summary.meanHigh() - summary.mean())
        .isCloseTo(2.093 * Math.sqrt(35.0 / 20), within(1e-3));
    assertThat(List.of(summary.medianLow(), summary.median(), summary.medianHigh()))
        .containsExactly(6.0, 10.5, 15.0);
    assertThat(Summary.of(new double[] {7})).isEqualTo(new Summary(7, 7, 7, 7, 7, 7, 7, 7, 0));
  }
}
