package org.dcopkit.algorithms.auto;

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
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Problems;
import org.dcopkit.testkit.Trial;

class AutoTest {
  @Provide
  Arbitrary<Trial> trials() {
    return Trial.of(
        Arbitraries.oneOf(
            Problems.any(),
            Problems.withBudgets(),
            Combinators.combine(Problems.sketches(), Arbitraries.of(Valuation.class))
                .as(
                    (sketch, valuation) ->
                        sketch.with((builder, unused) -> builder.valuation(valuation)).build())));
  }

  @Property(tries = 300, seed = "1")
  void provesEverySmallProblem(@ForAll("trials") Trial trial) {
    trial.assertSolvedBy(Solver.builder());
  }

  @Example
  void theStackFollowsTheWidth() {
    assertThat(chosen(5)).isEqualTo("none then guided-bnb");
    assertThat(chosen(8)).isEqualTo("lns then guided-bnb");
    assertThat(chosen(25)).isEqualTo("guided-bnb then lns");
  }

  /** The stack for a clique of variables with 3 bits each. */
  private static String chosen(int count) {
    ProblemBuilder builder = Problem.builder("clique");
    List<Variable<Integer>> x =
        IntStream.range(0, count)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, 7)))
            .toList();
    IntStream.range(0, count)
        .forEach(
            i ->
                IntStream.range(0, i)
                    .forEach(j -> builder.cost(x.get(i), x.get(j), (a, b) -> a + b)));
    Result result = Solver.builder().build().solve(builder.build());
    assertThat(result.cost()).contains(BigDecimal.ZERO);
    return result.stack().name(Recipe.Part.BOUND).orElseThrow()
        + " then "
        + result.stack().name(Recipe.Part.ALGORITHM).orElseThrow();
  }
}
