package org.dcopkit.examples;

import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/** Models a small problem, solves it and prints the result. */
public final class ModelAndSolve {
  private ModelAndSolve() {}

  public static void main(String[] args) {
    System.out.println(solve());
  }

  static Result solve() {
    ProblemBuilder team = Problem.builder("team");
    Domain<String> days = Domain.of("mon", "tue", "wed");
    Variable<String> review = team.variable("review", days, "north");
    Variable<String> demo = team.variable("demo", days, "south");
    Variable<Integer> staff = team.variable("staff", Domain.range(1, 3), "south");
    team.cost(
        review, demo, (r, d) -> days.indexOf(r) < days.indexOf(d) ? 0 : Double.POSITIVE_INFINITY);
    team.cost(review, day -> day.equals("mon") ? 4 : 1);
    team.cost(demo, staff, (day, people) -> day.equals("wed") ? 2.5 * people : 6.0 / people);
    return Solver.builder().build().solve(team.build());
  }
}
