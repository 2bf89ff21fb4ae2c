package org.dcopkit.algorithms.reinforced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.model.BudgetBuilder;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.StopCause;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class ReinforcedMaxSumTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new ReinforcedMaxSum();
  }

  @Override
  public Solver.Builder solver() {
    return Solver.builder().algorithm(algorithm()).option("reinforced-max-sum.descents", 2);
  }

  @Property(tries = 30, seed = "1")
  void delaysDoNotChangeWhatItFinds(@ForAll("budgetTrials") Trial trial) {
    assertThat(trial.solve(solver()).assignment())
        .isEqualTo(new Trial(trial.problem(), trial.seed(), "none").solve(solver()).assignment());
  }

  /**
   * Each task is cheapest where it is heaviest, so that only the amounts of the violations lead to
   * a solution.
   */
  private static Problem tasks(int count, boolean asBudgets) {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder("tasks");
    List<Variable<Integer>> x =
        IntStream.range(0, count)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, 3)))
            .toList();
    int[][] loads =
        Stream.generate(() -> random.ints(4, 5, 26).toArray()).limit(count).toArray(int[][]::new);
    x.forEach(task -> builder.cost(task, robot -> 30 - loads[task.index()][robot]));
    for (int robot : new int[] {0, 1, 2, 3}) {
      if (asBudgets) {
        BudgetBuilder budget = builder.budget(x.get(robot), 3 * count);
        x.forEach(
            task -> budget.cost(task, taken -> taken == robot ? loads[task.index()][robot] : 0));
      } else {
        List<List<Integer>> terms =
            Arrays.stream(loads)
                .map(row -> IntStream.range(0, 4).mapToObj(r -> r == robot ? row[r] : 0).toList())
                .toList();
        builder.global(
            Plugins.discover(Problem.class.getClassLoader())
                .named(GlobalConstraint.class, "linear"),
            x,
            Double.POSITIVE_INFINITY,
            Map.of("terms", terms, "relation", "le", "bound", 3 * count));
      }
    }
    return builder.build();
  }

  @Example
  void keepsTightCapacitiesAndBudgetsAlike() {
    Solver solver = Solver.builder().algorithm(algorithm()).maxHops(1200).build();
    // No plan uses more than all of the capacities, and each unit of load saves one.
    int floor = 30 * 40 - 4 * 3 * 40;
    assertThat(solver.solve(tasks(40, false)).cost().orElseThrow().intValue())
        .isBetween(floor, floor + 10);
    assertThat(solver.solve(tasks(40, true)).cost().orElseThrow().intValue())
        .isBetween(floor, floor + 30);
  }

  @Example
  void aGlobalCostsMessagesInProportionToItsArity() {
    Solver solver = Solver.builder().algorithm(algorithm()).maxHops(40).build();
    long small = solver.solve(tasks(30, false)).metrics().messages();
    assertThat(solver.solve(tasks(120, false)).metrics().messages())
        .isBetween(2 * small, 6 * small);
  }

  @Example
  void everyNodeSendsInEveryHop() {
    ProblemBuilder builder = Problem.builder("ring");
    List<Variable<Integer>> x =
        IntStream.range(0, 201)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, 1)))
            .toList();
    x.forEach(
        one ->
            builder.cost(one, x.get((one.index() + 1) % x.size()), (a, b) -> a.equals(b) ? 1 : 0));
    Result result =
        Solver.builder().algorithm(algorithm()).maxHops(400).build().solve(builder.build());
    assertThat(result.metrics().messagesByType().get("BELIEF"))
        .isGreaterThan(400L * 2 * 201 * 3 / 4);
    assertThat(result.stoppedBy()).contains(StopCause.HOPS);
  }
}
