package org.dcopkit.algorithms.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.dcopkit.algorithms.StructuredProblems;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Oracle;
import org.dcopkit.testkit.Problems;
import org.dcopkit.testkit.Trial;

class ChainAnnealingTest implements AlgorithmContract {
  private static final double HARD = Double.POSITIVE_INFINITY;

  @Override
  public Algorithm algorithm() {
    return new ChainAnnealing();
  }

  @Override
  public Solver.Builder solver() {
    return AlgorithmContract.super.solver().option("chain-annealing.rounds", 10);
  }

  @Override
  @Provide
  public Arbitrary<Trial> globalTrials() {
    return Trial.of(Arbitraries.oneOf(Problems.withGlobals(), StructuredProblems.any()));
  }

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsTheOptimumOfASmallPacking(@ForAll long seed) {
    Problem problem = StructuredProblems.assignment(seed);
    Result result = solver().option("chain-annealing.rounds", 1000).build().solve(problem);
    assertThat(result.valueIndices().map(problem::cost).orElse(INFINITY))
        .isEqualTo(Oracle.optimum(problem));
  }

  @Property(tries = 15, seed = "2")
  void delaysChangeNothing(@ForAll long seed) {
    Problem problem = StructuredProblems.assignment(seed);
    Result prompt = solver().option("chain-annealing.rounds", 60).build().solve(problem);
    Result delayed =
        solver()
            .option("chain-annealing.rounds", 60)
            .option("delay", "uniform:1-20")
            .build()
            .solve(problem);
    assertThat(delayed.assignment()).isEqualTo(prompt.assignment());
    assertThat(delayed.history()).hasSameSizeAs(prompt.history());
  }

  /** Each agent would rather have its opposite's place, and no place is free. */
  @Example
  void swapsValuesBetweenAgents() {
    ProblemBuilder builder = Problem.builder("reversal");
    List<Variable<Integer>> all = variables(builder, 12, 12);
    builder.global(StructuredProblems.global("soft-alldifferent"), all, HARD, Map.of());
    for (Variable<Integer> x : all) {
      builder.start(x, x.index()).cost(x, place -> place == 11 - x.index() ? 0 : 1);
    }
    Result result = solver().option("chain-annealing.rounds", 300).build().solve(builder.build());
    assertThat(result.cost()).contains(BigDecimal.ZERO);
  }

  /** The flow through four agents must be the same everywhere, so all must change at once. */
  @Example
  void keepsEqualitiesAlongAChainOfAgents() {
    ProblemBuilder builder = Problem.builder("pipe");
    List<Variable<Integer>> flows = variables(builder, 4, 20);
    for (int i = 1; i < flows.size(); i++) {
      builder.cost(flows.get(i - 1), flows.get(i), (in, out) -> in.equals(out) ? 0 : HARD);
    }
    flows.forEach(flow -> builder.start(flow, 0));
    builder.cost(flows.get(3), flow -> 19 - flow);
    Result result = solver().option("chain-annealing.rounds", 300).build().solve(builder.build());
    assertThat(result.cost()).contains(BigDecimal.ZERO);
  }

  /** A route of 24 steps pays for each off the far side, and dearly for each on the way there. */
  @Example
  void changesAllTheStepsOfARouteAtOnce() {
    ProblemBuilder builder = Problem.builder("route");
    List<Variable<Integer>> steps =
        IntStream.range(0, 24)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, 9), "robot"))
            .toList();
    for (int i = 1; i < steps.size(); i++) {
      builder.cost(steps.get(i - 1), steps.get(i), (a, b) -> Math.abs(a - b) <= 1 ? 0 : HARD);
    }
    for (Variable<Integer> step : steps) {
      builder.start(step, 0).cost(step, at -> at == 9 ? 0 : at == 0 ? 1 : 1000);
    }
    Result result = solver().option("chain-annealing.rounds", 100).build().solve(builder.build());
    assertThat(result.cost()).contains(BigDecimal.ZERO);
  }

  @Example
  void aFlatStretchSlopesTowardsTheCheaperSum() {
    double[] discounts = Plateaus.discounts(new long[] {0, 9, 9, 9}, 1);
    assertThat(discounts[0]).isZero();
    assertThat(discounts[1]).isLessThan(9).isGreaterThan(discounts[2]);
    assertThat(discounts[2]).isGreaterThan(discounts[3]);
    assertThat(Plateaus.discounts(new long[] {0, 0, 1, 4, 9, -1, -1}, 1)).isEmpty();
  }

  private static List<Variable<Integer>> variables(ProblemBuilder builder, int count, int size) {
    return IntStream.range(0, count)
        .mapToObj(i -> builder.variable("x" + i, Domain.range(0, size - 1)))
        .toList();
  }
}
