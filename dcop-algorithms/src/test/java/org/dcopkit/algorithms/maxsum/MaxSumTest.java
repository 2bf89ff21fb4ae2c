package org.dcopkit.algorithms.maxsum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.internal.rounds.RoundContract;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Oracle;

class MaxSumTest implements RoundContract {
  @Override
  public Algorithm algorithm() {
    return new MaxSum();
  }

  /**
   * Each function joins one old variable to one or two new ones; ties and forbidden tuples abound.
   */
  private static Problem tree(Random random) {
    ProblemBuilder builder = Problem.builder("tree");
    List<Variable<Integer>> all = new ArrayList<>(Samples.variables(builder, 7, 3));
    Collections.shuffle(all, random);
    for (int next = 1, end; next < all.size(); next = end) {
      end = Math.min(all.size(), next + 1 + random.nextInt(2));
      List<Variable<Integer>> scope = new ArrayList<>(all.subList(next, end));
      scope.add(all.get(random.nextInt(next)));
      for (int copies = 1 + random.nextInt(2); copies > 0; copies--) {
        Collections.shuffle(scope, random);
        builder.tabulate(
            scope, tuple -> random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(3));
      }
    }
    return builder.build();
  }

  @Property(tries = 200, seed = "6")
  void isOptimalWhereTheFactorGraphIsATree(@ForAll long seed, @ForAll boolean damped) {
    Problem problem = tree(new Random(seed));
    Result result =
        solver().option("rounds", 40).option("damping", damped ? 0.5 : 0).build().solve(problem);
    assertThat(result.valueIndices().map(problem::cost).orElse(INFINITY))
        .isEqualTo(Oracle.optimum(problem));
  }

  @Example
  void findsANeedleThroughASparseTablesMinimizer() {
    ProblemBuilder builder = Problem.builder("needle");
    List<Variable<Integer>> all = Samples.variables(builder, 12, 12);
    int[] needle = IntStream.range(0, 12).toArray();
    builder.table(all, CostGrid.over(all).forbidByDefault().set(needle, 3L));
    assertThat(solver().build().solve(builder.build()).valueIndices()).contains(needle);
  }

  @Example
  void solvesAnAssignmentProblemThroughAGlobalsMinimizer() {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder("assignment");
    List<Variable<Integer>> all = Samples.variables(builder, 6, 6);
    all.forEach(variable -> builder.cost(variable, value -> random.nextInt(3)));
    GlobalConstraint allDifferent =
        Plugins.discover(getClass().getClassLoader())
            .named(GlobalConstraint.class, "soft-alldifferent");
    Problem problem = builder.global(allDifferent, all, 2, Map.of()).build();
    assertThat(cost(problem, solver().option("rounds", 30).option("damping", 0.5)))
        .isEqualTo(Oracle.optimum(problem));
  }

  @Example
  void dampingAndValuePropagationEachHelpOnCycles() {
    Problem problem = Samples.random(3, 60, 8, 5);
    Supplier<Solver.Builder> solver = () -> solver().option("rounds", 150);
    long plain =
        cost(problem, solver.get().option("damping", 0).option("value-propagation", false));
    assertThat(cost(problem, solver.get().option("damping", 0))).isLessThan(plain);
    assertThat(cost(problem, solver.get().option("value-propagation", false))).isLessThan(plain);
  }
}
