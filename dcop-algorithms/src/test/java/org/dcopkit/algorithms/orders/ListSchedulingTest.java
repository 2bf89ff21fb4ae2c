package org.dcopkit.algorithms.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.StructuredProblems;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Oracle;
import org.dcopkit.testkit.Trial;

class ListSchedulingTest implements AlgorithmContract {
  private static final double HARD = Double.POSITIVE_INFINITY;

  @Override
  public Algorithm algorithm() {
    return new ListScheduling();
  }

  @Override
  public Solver.Builder solver() {
    return AlgorithmContract.super
        .solver()
        .option("list-scheduling.generations", 4)
        .option("list-scheduling.candidates", 8);
  }

  @Property(tries = 150, seed = "3")
  void claimsNothingFalseOfAnySchedule(@ForAll long seed) {
    var unused =
        new Trial(StructuredProblems.schedule(seed), seed, "uniform:1-9").assertHonest(solver());
  }

  /** Where no task gains by waiting, some order gives the optimum. */
  @Property(tries = 15, seed = "1")
  void findsTheOptimumOfASmallProject(@ForAll long seed) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder("project");
    List<Variable<Integer>> starts = new ArrayList<>();
    List<Integer> durations = random.ints(4, 2, 4).boxed().toList();
    for (int task = 0; task < 4; task++) {
      starts.add(builder.variable("s" + task, Domain.range(0, 9), "a" + random.nextInt(3)));
      int weight = random.nextInt(1, 5);
      builder.cost(starts.get(task), start -> weight * start);
    }
    builder.cost(starts.get(2), starts.get(0), (a, b) -> a + durations.get(2) <= b ? 0 : HARD);
    List<Integer> demands = random.ints(4, 1, 4).boxed().toList();
    builder.global(
        StructuredProblems.global("cumulative"),
        starts,
        HARD,
        Map.of("durations", durations, "demands", demands, "capacity", 4));
    Problem problem = builder.build();
    Result result = solver().option("list-scheduling.generations", 20).build().solve(problem);
    assertThat(problem.cost(result.valueIndices().orElseThrow()))
        .isEqualTo(Oracle.optimum(problem));
  }

  @Property(tries = 15, seed = "2")
  void delaysChangeNothing(@ForAll long seed) {
    Problem problem = StructuredProblems.schedule(seed);
    assertThat(solver().option("delay", "uniform:1-20").build().solve(problem).assignment())
        .isEqualTo(solver().build().solve(problem).assignment());
  }

  @Example
  void followsEndsThatAreVariablesOfTheirOwn() {
    ProblemBuilder builder = Problem.builder("ends");
    List<Variable<Integer>> times =
        IntStream.range(0, 12)
            .mapToObj(i -> builder.variable("t" + i, Domain.range(0, 30)))
            .toList();
    long[][] difference = {
      LongStream.rangeClosed(0, 30).map(start -> -start).toArray(),
      LongStream.rangeClosed(0, 30).toArray()
    };
    for (int start = 0; start < 12; start += 2) {
      builder.formula(
          times.subList(start, start + 2),
          StructuredProblems.ofSum(difference, lag -> lag == 5 ? 0 : Costs.INFINITY, 0));
      if (start > 0) {
        builder.cost(times.get(start - 1), times.get(start), (a, b) -> a <= b ? 0 : HARD);
      }
    }
    List<Variable<Integer>> outer = List.of(times.get(0), times.get(10));
    builder.global(
        StructuredProblems.global("no-overlap"), outer, HARD, Map.of("durations", List.of(5, 5)));
    builder.cost(times.get(0), times.get(11), (first, last) -> first <= last ? 0 : HARD);
    Result result = solver().build().solve(builder.cost(times.get(11), end -> end).build());
    assertThat(result.cost()).contains(BigDecimal.valueOf(30));
  }

  /** Each task takes 7 or 3, by a choice. */
  @Example
  void followsDurationsThatDependOnAChoice() {
    ProblemBuilder builder = Problem.builder("modes");
    List<Variable<Integer>> starts =
        IntStream.range(0, 6)
            .mapToObj(i -> builder.variable("s" + i, Domain.range(0, 99)))
            .toList();
    long[][] lateness = {
      LongStream.rangeClosed(0, 99).toArray(),
      {7, 3},
      LongStream.rangeClosed(0, 99).map(start -> -start).toArray()
    };
    for (int i = 1; i < starts.size(); i++) {
      builder.formula(
          List.of(starts.get(i), builder.variable("m" + i, Domain.range(0, 1)), starts.get(i - 1)),
          StructuredProblems.ofSum(lateness, late -> late <= 0 ? 0 : Costs.INFINITY, 0));
    }
    Problem problem = builder.cost(starts.get(0), start -> start).build();
    Result result = solver().option("list-scheduling.generations", 30).build().solve(problem);
    assertThat(result.cost()).contains(BigDecimal.valueOf(15));
  }

  /** The chain runs against the order of the variables, and fits its horizon exactly. */
  @Example
  void itsFirstScheduleFollowsPrecedencesAcrossAgents() {
    ProblemBuilder builder = Problem.builder("chain");
    List<Variable<Integer>> starts =
        IntStream.range(0, 20)
            .mapToObj(i -> builder.variable("s" + i, Domain.range(0, 57)))
            .toList();
    for (int i = 1; i < starts.size(); i++) {
      builder.cost(starts.get(i), starts.get(i - 1), (a, b) -> a + 3 <= b ? 0 : HARD);
    }
    Result result =
        solver()
            .option("list-scheduling.generations", 1)
            .option("list-scheduling.candidates", 1)
            .build()
            .solve(builder.cost(starts.get(0), start -> start).build());
    assertThat(result.cost()).contains(BigDecimal.valueOf(57));
  }
}
