package org.dcopkit.algorithms.adopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.model.BudgetBuilder;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.BudgetUse;
import org.dcopkit.kernel.Metrics;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class McaTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new Mca();
  }

  @Provide
  Arbitrary<String> techniques() {
    return Arbitraries.of("mcap", "mcas", "mcasa", "mcasa");
  }

  /** Sparse graphs with a budget on every variable, so that most holders are T-nodes. */
  @Provide
  Arbitrary<Trial> nearTrees() {
    return Trial.of(
        Combinators.combine(
                Arbitraries.longs(),
                Arbitraries.integers().between(0, 2),
                Arbitraries.integers().between(8, 22))
            .as((seed, extra, limit) -> nearTree(new Random(seed), extra, limit, 1)));
  }

  @Property(tries = 600, seed = "5")
  void everyTechniqueIsExactOnAnyBudget(
      @ForAll("budgetTrials") Trial trial, @ForAll("techniques") String technique) {
    trial.assertSolvedBy(
        solver()
            .option("technique", technique)
            .consistency(trial.seed() % 4 == 0 ? "fdac" : "none"));
  }

  @Property(tries = 300, seed = "6")
  void everyTechniqueIsExactOnNearTrees(
      @ForAll("nearTrees") Trial trial, @ForAll("techniques") String technique) {
    trial.assertSolvedBy(solver().option("technique", technique));
  }

  @Example
  void theSizeOfALimitCostsNothing() {
    Metrics small =
        new Trial(nearTree(new Random(3), 0, 14, 1), 0, "none").assertSolvedBy(solver()).metrics();
    Metrics large =
        new Trial(nearTree(new Random(3), 0, 14, 1_000_000), 0, "none")
            .assertSolvedBy(solver())
            .metrics();
    assertThat(large.messagesByType()).isEqualTo(small.messagesByType()).containsKey("SPLIT_COST");
    assertThat(large.nccc()).isEqualTo(small.nccc());
  }

  @Example
  void theTechniqueFollowsPrivacyAndThePlaceInTheTree() {
    ProblemBuilder builder = Problem.builder("triangle and tail");
    List<Variable<Integer>> x =
        IntStream.range(0, 4).mapToObj(i -> builder.variable("x" + i, Domain.range(0, 1))).toList();
    // x0 has the highest degree, so it is the root, and one of x1 and x2 is its grandchild.
    IntStream.of(1, 2, 3).forEach(i -> builder.table(List.of(x.get(0), x.get(i)), 3, 2, 1, 0));
    builder.table(List.of(x.get(1), x.get(2)), 0, 0, 0, 0);
    builder
        .budget(x.get(0), 2.5)
        .cost(x.get(0), x.get(1), (a, b) -> a + b)
        .cost(x.get(0), x.get(2), (a, b) -> 0.5 * b);
    builder.budget(x.get(3), 1).cost(x.get(0), x.get(3), (a, b) -> a + b);
    builder.budget(x.get(2), 9).keepPrivate().cost(x.get(2), a -> 4 * a);
    List<BudgetUse> budgets =
        new Trial(builder.build(), 0, "none").assertSolvedBy(solver()).budgets();
    assertThat(budgets)
        .map(use -> use.technique().orElseThrow() + " " + use.spent().orElseThrow())
        .containsExactly("mcas 2.5", "mcasa 1", "mcap 4");
  }

  private static Problem nearTree(Random random, int extraLinks, int limit, int unit) {
    ProblemBuilder builder = Problem.builder("near tree");
    List<Variable<Integer>> x =
        IntStream.range(0, 7).mapToObj(i -> builder.variable("x" + i, Domain.range(0, 2))).toList();
    List<BudgetBuilder> budgets =
        x.stream().map(holder -> builder.budget(holder, limit * unit)).toList();
    for (int i = 1; i < x.size() + extraLinks; i++) {
      int lower = i < x.size() ? i : 1 + random.nextInt(x.size() - 1);
      int higher = random.nextInt(lower);
      List<Variable<Integer>> link = List.of(x.get(higher), x.get(lower));
      builder.tabulate(link, tuple -> random.nextInt(11));
      double[] usage = random.ints(9, 0, 11).mapToDouble(used -> used * unit).toArray();
      budgets.get(higher).table(link, usage);
      budgets.get(lower).table(link, usage);
    }
    return builder.build();
  }
}
