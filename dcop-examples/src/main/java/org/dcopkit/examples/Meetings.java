package org.dcopkit.examples;

import java.util.List;
import java.util.Map;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.globals.Globals;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/** Schedules three meetings under global constraints and one site's private travel budget. */
public final class Meetings {
  private Meetings() {}

  public static void main(String[] args) {
    Result result = Solver.builder().build().solve(problem());
    System.out.println(result);
    result
        .budgets()
        .forEach(
            use -> System.out.println("spent " + use.spent().orElseThrow() + " of " + use.limit()));
  }

  static Problem problem() {
    ProblemBuilder week = Problem.builder("meetings");
    Domain<String> days = Domain.of("mon", "tue", "wed", "fri");
    Variable<String> planning = week.variable("planning", days, "north");
    Variable<String> review = week.variable("review", days, "south");
    Variable<String> demo = week.variable("demo", days, "south");
    List<Variable<String>> all = List.of(planning, review, demo);
    all.forEach(meeting -> week.cost(meeting, days::indexOf));
    week.cost(planning, demo, (p, d) -> days.indexOf(p) < days.indexOf(d) ? 0 : 10);

    Globals.of(week).hard().allDifferent(all);
    Globals.of(week).weight(4).atMost(all, "fri", 0);

    Map<String, Integer> fares = Map.of("mon", 300, "tue", 250, "wed", 200, "fri", 100);
    week.budget(review, 400)
        .keepPrivate()
        .cost(review, day -> fares.getOrDefault(day, 0))
        .cost(demo, day -> fares.getOrDefault(day, 0));
    return week.build();
  }
}
