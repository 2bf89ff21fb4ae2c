package org.dcopkit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A private budget shows only in which assignments it forbids. */
class PrivacyTest {
  /** Whatever the unit, the budget forbids the same tuples. */
  private static Problem problem(int unit) {
    ProblemBuilder builder = Problem.builder("private");
    List<Variable<Integer>> x =
        IntStream.range(0, 4).mapToObj(i -> builder.variable("x" + i, Domain.range(0, 2))).toList();
    IntStream.range(1, 4)
        .forEach(i -> builder.cost(x.get(i - 1), x.get(i), (a, b) -> 9 - a - i * b));
    builder
        .budget(x.get(1), 4 * unit)
        .keepPrivate()
        .cost(x.get(0), x.get(1), (a, b) -> unit * (a + b))
        .cost(x.get(1), x.get(2), (a, b) -> unit * a * b);
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"mca,none", "adopt,fdac", "bnb-adopt-plus,ugac", "syncbb,none", "guided-bnb,none"})
  void noMessageDependsOnTheUsageOrTheLimit(String algorithm, String consistency) {
    List<String> traces =
        Stream.of(1, 104_729)
            .map(
                unit -> {
                  StringWriter trace = new StringWriter();
                  new Trial(problem(unit), 1, "uniform:1-9")
                      .assertSolvedBy(
                          Solver.builder()
                              .algorithm(algorithm)
                              .consistency(consistency)
                              .trace(trace));
                  return trace.toString();
                })
            .toList();
    assertThat(traces.get(0)).contains("x1#budget").isEqualTo(traces.get(1));
  }

  @Test
  void onlyTheLeafHasTheBudgetInItsView() {
    Problem problem = problem(1);
    Algorithm mca = Plugins.discover(getClass().getClassLoader()).named(Algorithm.class, "mca");
    List<LocalView> views = new ArrayList<>();
    Algorithm spy =
        (Algorithm)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Algorithm.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("node")) {
                    views.add((LocalView) arguments[0]);
                  }
                  return method.invoke(mca, arguments);
                });
    new Trial(problem, 0, "none").assertSolvedBy(Solver.builder().algorithm(spy));
    assertThat(views).hasSize(5).allMatch(view -> view.budgets().isEmpty());
    views
        .subList(0, 4)
        .forEach(view -> assertThat(problem.functions()).containsAll(view.functions()));
    assertThat(views.get(4).functions()).singleElement().matches(function -> function.arity() == 4);
  }

  @Test
  void anAlgorithmThatSendsFunctionsRefuses() {
    assertThatThrownBy(() -> Solver.builder().algorithm("dpop").build().solve(problem(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("private budget", "mca");
  }
}
