package org.dcopkit.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dcopkit.api.InputException;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static Result solve(Algorithm algorithm) {
    return Solver.builder().algorithm(algorithm).build().solve(Scripted.pair());
  }

  @Test
  void aWrongCostFailsLoudlyButKeepsTheSolution() {
    Scripted liar =
        Scripted.once(
            Set.of(),
            (view, context) -> {
              context.reportValue(0, view.id(), 0);
              if (view.id() == 0) {
                context.reportCost(0, 1);
              }
            });
    assertThatThrownBy(() -> solve(liar))
        .hasMessage("scripted claimed a cost of 1 for an assignment that costs 3")
        .isInstanceOfSatisfying(
            SolveException.class, e -> assertThat(e.partial().status()).isEqualTo(Status.FEASIBLE));
  }

  @Test
  void aBoundAboveASolutionFails() {
    Scripted liar =
        Scripted.once(
            Set.of(),
            (view, context) -> {
              context.reportValue(0, view.id(), view.id());
              context.reportLowerBound(2);
            });
    assertThatThrownBy(() -> solve(liar))
        .hasMessage("scripted claimed a bound of 2, but a solution costs 1");
  }

  @Test
  void anUndeclaredMessageFails() {
    record Stray() implements Message {}
    assertThatThrownBy(
            () -> solve(Scripted.once(Set.of(), (view, context) -> context.send(0, new Stray()))))
        .hasMessageContaining("Stray, which its messages() does not declare");
  }

  @Test
  void aStallNamesTheWaitingNodes() {
    Scripted waiter =
        new Scripted(
            "waiter",
            Set.of(),
            (view, context) ->
                Scripted.node(view.id() == 0 ? context::finish : () -> {}, (sender, note) -> {}));
    assertThatThrownBy(() -> solve(waiter))
        .isInstanceOf(SolveException.class)
        .hasMessageEndingWith("waiting: x1");
  }

  @Test
  void cancellingUnwindsALongComputationAndKeepsTheBest() {
    Scripted busy =
        Scripted.once(
            Set.of(),
            (view, context) -> {
              context.reportValue(0, view.id(), 0);
              while (view.id() == 1) {
                context.countChecks(1);
              }
            });
    Run run = Solver.builder().algorithm(busy).build().prepare(Scripted.pair());
    Result result = run.onImprovement(progress -> run.cancel()).solve();
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost()).contains(BigDecimal.valueOf(3));
  }

  @Test
  void aTimeOutEndsEndlessChatterWithTheWorkingValues() {
    Scripted chatty =
        new Scripted(
            "chatty",
            Set.of(),
            (view, context) ->
                Scripted.node(
                    () -> {
                      context.reportWorkingValue(view.id());
                      context.send(1 - view.id(), new Scripted.Note(0));
                    },
                    context::send));
    Result result =
        Solver.builder()
            .algorithm(chatty)
            .timeout(Duration.ofSeconds(1))
            .build()
            .solve(Scripted.pair());
    assertThat(result.assignment()).isEqualTo(Map.of("x0", 0, "x1", 1));
  }

  @Test
  void aProblemWithoutVariablesIsSolved() {
    Problem constant = Problem.builder("constant").table(List.of(), 7).build();
    Result result =
        Solver.builder()
            .algorithm(Scripted.once(Set.of(), (view, context) -> {}))
            .build()
            .solve(constant);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).contains(BigDecimal.valueOf(7));
  }

  @Test
  void anAgentsNodeHoldsAllItsVariables() {
    Problem problem = Scripted.graph(4, List.of(new int[] {0, 1}, new int[] {1, 2})).withAgents(2);
    List<String> seen = new ArrayList<>();
    Scripted looker =
        Scripted.once(
            Set.of(Trait.PER_AGENT),
            (view, context) ->
                seen.add(
                    Arrays.toString(view.variables())
                        + Arrays.toString(view.neighbours())
                        + view.functions().size()
                        + "/"
                        + view.ownFunctions().size()));
    Solver.builder().algorithm(looker).build().solve(problem);
    assertThat(seen).containsExactly("[0, 1][1]2/1", "[2, 3][0]1/1");
  }

  @Test
  void twoPluginsOfOneNameAreRefused() {
    Scripted plugin = Scripted.once(Set.of(), (view, context) -> {});
    assertThatThrownBy(() -> Plugins.of(List.of(plugin, plugin)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two plugins are named 'scripted'");
    assertThatThrownBy(
            () -> Plugins.of(List.of(new Scripted("Bad Name", Set.of(), plugin.maker()))))
        .hasMessageContaining("is named 'Bad Name'");
  }
}
