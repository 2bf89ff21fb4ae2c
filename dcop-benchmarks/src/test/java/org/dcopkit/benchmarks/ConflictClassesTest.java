package org.dcopkit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Problem;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Oracle;
import org.junit.jupiter.api.Test;

class ConflictClassesTest {
  private final Generators generators = Generators.load(getClass().getClassLoader());

  @Test
  void maxDisCspHasItsDensityAndTightness() {
    Problem problem =
        generators.generate("max-discsp", Map.of("n", 20, "d", 8, "p1", 0.4, "p2", 0.7), 1);
    assertThat(problem.agents()).hasSize(20);
    assertThat(problem.sizes()).containsOnly(8);
    assertThat(problem.functions()).hasSize(76);
    long[] costs =
        problem.functions().stream()
            .flatMapToLong(
                f -> IntStream.range(0, 64).mapToLong(i -> f.cost(new int[] {i / 8, i % 8})))
            .toArray();
    assertThat(costs).containsOnly(0, 1);
    assertThat(Arrays.stream(costs).average().orElseThrow()).isBetween(0.67, 0.73);
  }

  @Test
  void colouringChargesForClashesOnly() {
    Problem problem =
        generators.generate("colouring", Map.of("n", 12, "density", 2.5, "weight", 9), 1);
    assertThat(problem.sizes()).hasSize(12).containsOnly(3);
    assertThat(problem.functions()).hasSize(30);
    for (CostFunction link : problem.functions()) {
      assertThat(link.cost(new int[] {1, 1}))
          .isBetween(1L, 9L)
          .isEqualTo(link.cost(new int[] {2, 2}));
      assertThat(link.cost(new int[] {0, 2})).isZero();
    }
  }

  @Test
  void aSmallColouringIsAtMostComplete() {
    Problem problem = generators.generate("colouring", Map.of("n", 4), 1);
    assertThat(Oracle.optimum(problem)).isEqualTo(1);
    assertThat(problem.functions()).hasSize(6);
  }

  @Test
  void disdbnbNeedsATenthOfTheMessagesOfSyncbbOnTightProblems() {
    long[] messages = new long[2];
    for (int seed = 0; seed < 3; seed++) {
      Problem problem = generators.generate("max-discsp", Map.of("p2", 0.9), seed);
      Result plain = Solver.builder().algorithm("syncbb").build().solve(problem);
      Result learned = Solver.builder().algorithm("disdbnb").build().solve(problem);
      assertThat(learned.cost()).isEqualTo(plain.cost());
      messages[0] += plain.metrics().messages();
      messages[1] += learned.metrics().messages();
    }
    assertThat(messages[1]).isLessThan(messages[0] / 10);
  }
}
