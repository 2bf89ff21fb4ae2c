package org.dcopkit.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/** Plans a week, learns that someone is ill, and repairs the plan with few changes. */
public final class RepairRoster {
  private RepairRoster() {}

  /** Takes the path of {@code problems/roster/roster.yaml}. */
  public static void main(String[] args) {
    Problem week = ProblemFiles.load(RepairRoster.class.getClassLoader()).read(Path.of(args[0]));
    Map<String, Object> before = plan(week).assignment();
    repair(week, before, "ben")
        .assignment()
        .forEach(
            (shift, now) -> {
              if (!now.equals(before.get(shift))) {
                System.out.println(shift + ": " + before.get(shift) + " -> " + now);
              }
            });
  }

  static Result plan(Problem week) {
    return Solver.builder().maxHops(2000).build().solve(week);
  }

  static Result repair(Problem week, Map<String, Object> plan, String ill) {
    ProblemBuilder changed = week.toBuilder();
    for (String day : List.of("tue", "wed")) {
      changed.fix(week.variable("shift[" + ill + "," + day + "]"), "rest");
    }
    // A changed shift weighs as much as two wishes.
    Solver solver = Solver.builder().changeCost(2).maxHops(2000).build();
    return solver.prepare(changed.build()).start(plan).solve();
  }
}
