package org.dcopkit.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.InputException;

class ChangedCopyTest {
  /** Tables with negative and decimal costs, the same for a seed whichever of them are left out. */
  private static ProblemBuilder model(long seed, int leftOutVariable, int leftOutFunction) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder("model");
    IntStream.range(0, 4)
        .filter(i -> i != leftOutVariable)
        .forEach(i -> builder.variable("x" + i, Domain.range(0, 2)));
    for (int f = 0; f < 6; f++) {
      List<Integer> scope =
          random.ints(0, 4).distinct().limit(1 + random.nextInt(2)).boxed().toList();
      double[] costs =
          random
              .ints(scope.size() == 1 ? 3 : 9, -20, 60)
              .mapToDouble(n -> n == 59 ? Double.POSITIVE_INFINITY : n / 2.0)
              .toArray();
      if (f != leftOutFunction && !scope.contains(leftOutVariable)) {
        builder
            .table(scope.stream().map(i -> builder.variable("x" + i)).toList(), costs)
            .named("f" + f);
      }
    }
    BudgetBuilder budget = builder.budget(builder.variable("x0"), 3);
    IntStream.range(1, 4)
        .filter(i -> i != leftOutVariable)
        .forEach(i -> budget.table(List.of(builder.variable("x" + i)), 0, 1, 2));
    return seed % 2 == 0 ? builder.maximize() : builder;
  }

  private static ProblemBuilder withMore(ProblemBuilder builder) {
    Variable<Integer> added = builder.variable("added", Domain.range(0, 1));
    return builder.table(List.of(builder.variable("x0"), added), -0.125, 1, 2, 3, 4, 5);
  }

  private static List<Optional<BigDecimal>> costs(Problem problem) {
    List<Optional<BigDecimal>> costs = new ArrayList<>();
    int[] assignment = new int[problem.variables().size()];
    do {
      costs.add(
          Optional.of(problem.cost(assignment))
              .filter(cost -> cost != INFINITY)
              .map(problem.scale()::toUser));
    } while (Tuples.next(assignment, problem.sizes()));
    return costs;
  }

  @Property(tries = 200, seed = "1")
  void aChangedCopyIsTheProblemAsIfItHadBeenStatedSo(@ForAll long seed) {
    Problem original = model(seed, -1, -1).build();
    List<Optional<BigDecimal>> before = costs(original);
    int variable = 1 + Math.floorMod(seed / 2, 3);
    int function = Math.floorMod(seed / 7, 6);
    Problem changed =
        withMore(
                original.toBuilder()
                    .remove(original.variable("x" + variable))
                    .removeFunctions("f" + function))
            .build();
    Problem stated = withMore(model(seed, variable, function)).build();
    assertThat(changed.variables()).isEqualTo(stated.variables());
    assertThat(costs(changed)).isEqualTo(costs(stated));
    assertThat(changed.functionName(0)).isEqualTo(stated.functionName(0));
    assertThat(costs(original.toBuilder().build())).isEqualTo(before).isEqualTo(costs(original));
  }

  @Example
  void fixingAndNarrowingForbidTheOtherValues() {
    ProblemBuilder builder = Problem.builder("small");
    Variable<String> day = builder.variable("day", Domain.of("mon", "tue", "wed"));
    Problem problem = builder.table(List.of(day), 1, 2, 3).start(day, "mon").build();
    assertThat(costs(problem.toBuilder().fix(day, "tue").build()))
        .map(Optional::isPresent)
        .containsExactly(false, true, false);
    assertThat(costs(problem.toBuilder().narrow(day, Set.of("mon", "wed")).build()))
        .map(Optional::isPresent)
        .containsExactly(true, false, true);
    assertThat(problem.toBuilder().build().start()).isEqualTo(Map.of("day", "mon"));
    assertThatThrownBy(() -> problem.toBuilder().fix(day, "thu"))
        .hasMessage("'thu' is not a value of 'day'");
    assertThatThrownBy(() -> problem.toBuilder().removeFunctions("none"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> problem.toBuilder().maximize().build())
        .hasMessageContaining("keeps its objective");
  }

  @Example
  void aBudgetCanBeRemoved() {
    Problem problem = model(1, -1, -1).build();
    assertThat(problem.toBuilder().remove(problem.budgets().get(0)).build().budgets()).isEmpty();
  }
}
