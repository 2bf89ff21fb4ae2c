package org.dcopkit.benchmarks.internal.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.benchmarks.Generators;
import org.junit.jupiter.api.Test;

class TryTableTest {
  @Test
  void summarizesASample() {
    assertThat(TryTable.summary(new double[] {90, 10, 20, 40})).isEqualTo("10 | 90 | 30 | 40 | 36");
  }

  @Test
  void eachTryHasItsOwnSeedAndTheRowsOptions() {
    Problem problem =
        Generators.load(getClass().getClassLoader()).generate("mixed-costs", Map.of("n", 6), 1);
    double[] weak = TryTable.costs(problem, 4, "agents=2,tours=1,flips=1");
    double[] exact = TryTable.costs(problem, 4, "agents=1,step=exact");
    assertThat(weak).doesNotHaveDuplicates();
    assertThat(exact).containsOnly(exact[0]);
    assertThat(exact[0]).isLessThan(weak[0]);
  }
}
