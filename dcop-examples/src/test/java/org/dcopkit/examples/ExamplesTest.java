package org.dcopkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.Trial;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void modelAndSolveFindsTheCheapestPlan() {
    assertThat(ModelAndSolve.solve()).hasToString("optimal 3.5 {review=tue, demo=wed, staff=1}");
  }

  @Test
  void oneSolverServesConcurrentCalls() {
    assertThat(CustomStack.solveAll())
        .allMatch(result -> result.status() == Status.OPTIMAL)
        .map(result -> result.cost().orElseThrow().intValue())
        .containsExactly(1, 0, 1, 0, 1, 0, 1, 0);
  }

  @Test
  void anInjectedPluginIsUsed() {
    Result result = OwnComponent.solve();
    assertThat(result.cost()).contains(BigDecimal.ONE);
    assertThat(result.parents()).hasSize(4).doesNotContainKey("post3");
  }

  @Test
  void theBudgetForcesAMeetingOnFriday() {
    Result result =
        new Trial(Meetings.problem(), 0, "uniform:1-9").assertSolvedBy(Solver.builder());
    assertThat(result.assignment()).containsValue("fri");
    assertThat(result.budgets().get(0).spent().orElseThrow())
        .isLessThanOrEqualTo(BigDecimal.valueOf(400));
  }

  @Test
  void aCancelledRunReturnsItsBest() {
    List<String> log = new ArrayList<>();
    Result result = FollowAndCancel.solve(log::add);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(log)
        .hasSizeGreaterThan(1)
        .last()
        .asString()
        .startsWith(result.cost().orElseThrow() + " after ");
  }

  @Test
  void aRepairedRosterChangesFewShifts() {
    Problem week =
        ProblemFiles.load(getClass().getClassLoader()).read(Path.of("problems/roster/roster.yaml"));
    Map<String, Object> before = RepairRoster.plan(week).assignment();
    Result repaired = RepairRoster.repair(week, before, "ben");
    Map<String, Object> after = repaired.assignment();
    assertThat(after)
        .containsEntry("shift[ben,tue]", "rest")
        .containsEntry("shift[ben,wed]", "rest");
    assertThat(
            before.keySet().stream().filter(shift -> !after.get(shift).equals(before.get(shift))))
        .hasSizeBetween(1, 6);
  }
}
