package org.dcopkit.algorithms.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.kernel.Run;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

/** What every algorithm that works in rounds does, beyond the test kit's laws. */
public interface RoundContract extends AlgorithmContract {
  @Override
  default Solver.Builder solver() {
    return Solver.builder().algorithm(algorithm()).option("rounds", 8);
  }

  default long cost(Problem problem, Solver.Builder solver) {
    return problem.cost(solver.build().solve(problem).valueIndices().orElseThrow());
  }

  @Property(tries = 30, seed = "5")
  default void delaysChangeNothing(@ForAll("trials") Trial trial) {
    assertThat(trial.solve(solver()).assignment())
        .isEqualTo(new Trial(trial.problem(), trial.seed(), "none").solve(solver()).assignment());
  }

  @Example
  default void farOutdoesChance() {
    Problem problem = Samples.random(1, 40, 8, 4);
    assertThat(cost(problem, solver().option("rounds", 100)))
        .isLessThan(30L * problem.functions().size());
  }

  @Example
  default void findsItsWayOutOfForbiddenTuples() {
    ProblemBuilder builder = Problem.builder("ring");
    List<Variable<Integer>> ring = Samples.variables(builder, 60, 5);
    for (int i = 0; i < 2 * ring.size(); i++) {
      builder.cost(
          ring.get(i / 2),
          ring.get((i / 2 + 1 + i % 2) % ring.size()),
          (a, b) -> a.equals(b) ? Double.POSITIVE_INFINITY : a);
    }
    assertThat(solver().option("rounds", 100).build().solve(builder.build()).cost()).isPresent();
  }

  @Example
  default void neverEnumeratesAHugeFunction() {
    ProblemBuilder builder = Problem.builder("wide");
    List<Variable<Integer>> all = Samples.variables(builder, 16, 24);
    builder.global(new Distinct(), all, 10, Map.of());
    builder.table(all, CostGrid.over(all).setDefault(BigDecimal.ONE).set(new int[16], 0L));
    assertThat(cost(builder.build(), solver().option("rounds", 30))).isEqualTo(1);
  }

  @Example
  default void repairsAHardGlobalStepByStep() {
    ProblemBuilder builder = Problem.builder("permutation");
    builder.global(
        new Distinct(), Samples.variables(builder, 16, 16), Double.POSITIVE_INFINITY, Map.of());
    assertThat(cost(builder.build(), solver().option("rounds", 100))).isZero();
  }

  @Example
  default void aStoppedRunHasItsBestSoFar() {
    Problem problem = Samples.random(1, 30, 5, 3);
    Run run = solver().option("rounds", Integer.MAX_VALUE).build().prepare(problem);
    List<BigDecimal> costs = new ArrayList<>();
    run.onImprovement(
        progress -> {
          costs.add(progress.cost().orElseThrow());
          if (costs.size() == 2) {
            run.cancel();
          }
        });
    assertThat(run.solve().cost().orElseThrow()).isLessThan(costs.get(0));
  }

  /** All different, as a measure without a minimizer. */
  final class Distinct implements GlobalConstraint {
    @Override
    public String name() {
      return "distinct";
    }

    @Override
    public String description() {
      return "counts repeated values";
    }

    @Override
    public Measure measure(List<Domain<?>> domains, Options options) {
      return new Measure() {
        @Override
        public long violation(int[] tuple) {
          int taken = 0;
          for (int value : tuple) {
            taken |= 1 << value;
          }
          return (long) tuple.length - Integer.bitCount(taken);
        }

        @Override
        public long maximum() {
          return domains.size();
        }
      };
    }
  }
}
