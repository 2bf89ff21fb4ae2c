package org.dcopkit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.junit.jupiter.api.Test;

class ConsistencyClassesTest {
  private final Generators generators = Generators.load(getClass().getClassLoader());

  @Test
  void aQuarterOfTheMixedTablesAreDear() {
    Problem problem = generators.generate("mixed-costs", Map.of("p1", 0.6), 3);
    assertThat(problem.functions())
        .hasSize(27)
        .filteredOn(function -> function.maximum() > 10)
        .hasSize(6);
    int[] zeros = new int[10];
    assertThat(generators.generate("mixed-costs", Map.of("p1", 0.6), 3).cost(zeros))
        .isEqualTo(problem.cost(zeros));
    assertThat(generators.generate("mixed-costs", Map.of("p1", 0.6), 4).cost(zeros))
        .isNotEqualTo(problem.cost(zeros));
  }

  @Test
  void meetingsThatSharePeopleGetDifferentSlots() {
    Problem problem = generators.generate("hierarchical-meetings", Map.of("meetings", 12), 1);
    assertThat(problem.sizes()).hasSize(12).containsOnly(10);
    Result result =
        Solver.builder().algorithm("bnb-adopt-plus").consistency("fdac").build().solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Stream.of("m1", "m2", "m3").map(result.assignment()::get))
        .doesNotContain(result.assignment().get("m0"));
  }
}
