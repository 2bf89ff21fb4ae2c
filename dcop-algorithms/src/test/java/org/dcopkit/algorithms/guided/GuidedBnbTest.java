package org.dcopkit.algorithms.guided;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class GuidedBnbTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new GuidedBnb();
  }

  @Property(tries = 800, seed = "5")
  void isExactWithTablesOfAnySize(@ForAll("trials") Trial trial) {
    trial.assertSolvedBy(
        solver()
            .option("entries", 1 + trial.seed() % 9)
            .ordering(trial.seed() % 2 == 0 ? "dfs" : "min-fill")
            .consistency(trial.seed() % 5 == 0 ? "fdac" : "none"));
  }

  /**
   * Too large to enumerate and slow to search, so that costs are shifted by beliefs, pass after
   * pass.
   */
  @Property(tries = 40, seed = "8")
  void agreesWithDpopAfterShiftingByBeliefs(@ForAll long seed) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder("dense");
    List<Variable<Integer>> x =
        IntStream.range(0, 9).mapToObj(i -> builder.variable("x" + i, Domain.range(0, 3))).toList();
    IntStream.range(0, x.size())
        .forEach(
            i ->
                IntStream.range(0, i)
                    .forEach(
                        j ->
                            builder.cost(
                                x.get(i),
                                x.get(j),
                                (a, b) ->
                                    random.nextInt(100) < Math.floorMod(seed, 25)
                                        ? Double.POSITIVE_INFINITY
                                        : random.nextInt(50))));
    Trial trial = new Trial(builder.build(), 1, "uniform:1-20");
    Result result = trial.solve(solver().option("entries", 4 + random.nextInt(60)));
    Result truth = trial.solve(Solver.builder().algorithm("dpop"));
    assertThat(result.status()).isEqualTo(truth.status());
    assertThat(result.cost()).isEqualTo(truth.cost());
    Statistics.collect(result.metrics().messagesByType().containsKey("BELIEF"));
    Statistics.coverage(shifted -> shifted.check(true).percentage(share -> share > 50));
  }

  @Property(tries = 100, seed = "6")
  void doesNotSearchWhereTheWidthFits(@ForAll("trials") Trial trial) {
    assertThat(trial.assertSolvedBy(solver().option("entries", 4096)).metrics().messagesByType())
        .doesNotContainKey("ASK");
  }

  @Property(tries = 100, seed = "7")
  void claimsNothingFalseWhenItGivesUp(@ForAll("trials") Trial trial) {
    Result result = trial.assertHonest(solver().option("entries", 1).option("requests", 2));
    assertThat(result.status() == Status.INFEASIBLE || result.bound().isPresent()).isTrue();
  }

  @Example
  void refinesItsTablesWhenTheSearchIsSlowAndAgreesWithOnePass() {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder("clique");
    List<Variable<Integer>> x =
        IntStream.range(0, 14)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, 4)))
            .toList();
    IntStream.range(0, x.size())
        .forEach(
            i ->
                IntStream.range(0, i)
                    .forEach(j -> builder.cost(x.get(i), x.get(j), (a, b) -> random.nextInt(100))));
    Problem problem = builder.build();
    Result refined = solver().option("delay", "uniform:1-9").build().solve(problem);
    StringWriter trace = new StringWriter();
    Result once = solver().option("entries", 16_000).option("memory", 8).build().solve(problem);
    assertThat(refined.metrics().messagesByType()).containsKey("REFINE");
    assertThat(List.of(refined.status(), once.status())).containsOnly(Status.OPTIMAL);
    assertThat(refined.cost()).isEqualTo(once.cost());
    solver().option("entries", 700).option("requests", 10).trace(trace).build().solve(problem);
    assertThat(
            trace
                .toString()
                .lines()
                .mapToLong(line -> line.chars().filter(c -> c == ',').count())
                .max()
                .orElseThrow())
        .isBetween(625L, 700L);
  }
}
