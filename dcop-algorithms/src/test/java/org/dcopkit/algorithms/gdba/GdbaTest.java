package org.dcopkit.algorithms.gdba;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.internal.rounds.RoundContract;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Trial;

class GdbaTest implements RoundContract {
  @Override
  public Algorithm algorithm() {
    return new Gdba();
  }

  @Property(tries = 200, seed = "6")
  void everyVariantIsHonestAndNoWorseThanItsFirstDescent(
      @ForAll("trials") Trial trial,
      @ForAll Gdba.Manner manner,
      @ForAll Gdba.Violation violation,
      @ForAll Gdba.Scope scope) {
    Solver.Builder solver =
        solver()
            .option("manner", manner)
            .option("violation", violation.name().replace('_', '-'))
            .option("scope", scope);
    Function<Result, Long> cost =
        result -> result.valueIndices().map(trial.problem()::cost).orElse(INFINITY);
    assertThat(cost.apply(trial.assertHonest(solver)))
        .isLessThanOrEqualTo(cost.apply(trial.solve(solver.option("rounds", 1))));
  }

  private LongStream inTheTrap(String manner, String violation, String scope) {
    Solver.Builder solver =
        solver()
            .option("rounds", 30)
            .option("manner", manner)
            .option("violation", violation)
            .option("scope", scope);
    return LongStream.range(0, 20).map(seed -> cost(Samples.trap(), solver.seed(seed)));
  }

  @Example
  void theScopeDecidesWhetherOneTableLetsGo() {
    for (String manner : List.of("additive", "multiplicative")) {
      assertThat(inTheTrap(manner, "non-minimum", "entry")).containsOnly(1L);
      assertThat(inTheTrap(manner, "non-zero", "row")).containsOnly(1L);
      // These raise the way out by as much as the trap, and 5 is not the table's maximum.
      assertThat(inTheTrap(manner, "non-minimum", "column")).contains(5L);
      assertThat(inTheTrap(manner, "non-minimum", "table")).contains(5L);
      assertThat(inTheTrap(manner, "maximum", "entry")).contains(5L);
    }
  }

  @Example
  void breaksOutOfViolationsAmongFiniteCosts() {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder("tight");
    List<Variable<Integer>> ring = Samples.variables(builder, 60, 10);
    for (int i = 0; i < 3 * ring.size(); i++) {
      builder.cost(
          ring.get(i / 3),
          ring.get((i / 3 + 1 + i % 3) % ring.size()),
          (a, b) -> random.nextInt(10) < 3 ? Double.POSITIVE_INFINITY : random.nextInt(100));
    }
    Problem problem = builder.build();
    assertThat(List.of(0, 1, 2, 3, 4, 5))
        .anyMatch(seed -> !finds(Solver.builder().algorithm("mgm").seed(seed), problem))
        .allMatch(seed -> finds(solver().option("rounds", 300).seed(seed), problem));
  }

  private static boolean finds(Solver.Builder solver, Problem problem) {
    return solver.build().solve(problem).cost().isPresent();
  }

  @Example
  void outdoesTheDescentThatItStartsWith() {
    Problem problem = Samples.random(2, 40, 8, 4);
    assertThat(cost(problem, solver().option("rounds", 500)))
        .isLessThan(cost(problem, Solver.builder().algorithm("mgm")));
  }
}
