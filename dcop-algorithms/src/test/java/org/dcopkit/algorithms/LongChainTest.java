package org.dcopkit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongChainTest {
  private static final int LENGTH = 100_000;

  @ParameterizedTest
  @CsvSource({"syncbb,dfs", "bnb-adopt-plus,dfs", "auto,min-fill"})
  void nothingRecursesOnTheDepth(String algorithm, String ordering) {
    Random random = new Random(7);
    ProblemBuilder builder = Problem.builder("chain");
    Variable<Integer> previous = builder.variable("x0", Domain.range(0, 1));
    long[] best = new long[2];
    for (int i = 1; i < LENGTH; i++) {
      Variable<Integer> next = builder.variable("x" + i, Domain.range(0, 1));
      long[] costs = random.longs(4, 0, 1000).toArray();
      builder.cost(previous, next, (a, b) -> (double) costs[2 * a + b]);
      best =
          new long[] {
            Math.min(best[0] + costs[0], best[1] + costs[2]),
            Math.min(best[0] + costs[1], best[1] + costs[3])
          };
      previous = next;
    }
    Result result =
        Solver.builder()
            .algorithm(algorithm)
            .ordering(ordering)
            .option("sweeps", 2)
            .build()
            .solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).contains(BigDecimal.valueOf(Costs.min(best)));
    assertThat(result.metrics().messages()).isLessThan(100L * LENGTH);
  }
}
