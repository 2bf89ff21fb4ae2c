package org.dcopkit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.Problems;
import org.dcopkit.testkit.Sketch;
import org.dcopkit.testkit.Trial;

class WithConsistencyTest {
  @Provide
  Arbitrary<Trial> trials() {
    return Trial.of(
        Arbitraries.oneOf(
            Problems.any(), Problems.binarySketches().map(Sketch::build), Problems.withBudgets()));
  }

  @Provide
  Arbitrary<Recipe> stacks() {
    return Combinators.combine(
            Arbitraries.of("bnb-adopt-plus", "bnb-adopt", "syncbb"),
            Arbitraries.of("ac", "fdac", "fdac-mr", "ugac"),
            Arbitraries.of("shifted", "original"),
            Arbitraries.of("none", "sweep"),
            Arbitraries.of("dfs", "min-fill"))
        .as(
            (algorithm, level, costs, bound, ordering) ->
                Recipe.EMPTY
                    .with(Recipe.Part.ALGORITHM, algorithm)
                    .with(Recipe.Part.CONSISTENCY, level)
                    .with(Recipe.Part.BOUND, bound)
                    .with(Recipe.Part.ORDERING, ordering)
                    .withOption("costs", costs));
  }

  @Property(tries = 1500, seed = "1")
  void everyPropagatorKeepsTheSearchExact(
      @ForAll("trials") Trial trial, @ForAll("stacks") Recipe stack) {
    trial.assertSolvedBy(Solver.builder().recipe(stack));
  }

  @Example
  void anIncompleteRunGetsAProvedGap() {
    ProblemBuilder builder = Problem.builder("triangle");
    List<Variable<Integer>> corners =
        IntStream.range(0, 3).mapToObj(i -> builder.variable("x" + i, Domain.range(0, 1))).toList();
    IntStream.range(0, 3)
        .forEach(i -> builder.table(List.of(corners.get(i), corners.get((i + 1) % 3)), 5, 2, 2, 5));
    Result result =
        Solver.builder().algorithm("sweep").consistency("ac").build().solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).contains(BigDecimal.valueOf(6));
    assertThat(result.cost()).contains(BigDecimal.valueOf(9));
  }
}
