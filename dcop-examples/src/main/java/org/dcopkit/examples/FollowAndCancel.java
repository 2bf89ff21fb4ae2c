package org.dcopkit.examples;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Run;
import org.dcopkit.kernel.Solver;

/** Follows a search that would not end by itself, and cancels it once it is good enough. */
public final class FollowAndCancel {
  private FollowAndCancel() {}

  public static void main(String[] args) {
    System.out.println(solve(System.out::println).status());
  }

  static Result solve(Consumer<String> log) {
    Run run = Solver.builder().algorithm("lns").build().prepare(CustomStack.ring(301));
    run.onImprovement(
        progress -> {
          BigDecimal cost = progress.cost().orElseThrow();
          log.accept(cost + " after " + progress.messages() + " messages");
          if (cost.intValue() <= 15) {
            run.cancel();
          }
        });
    return run.solve();
  }
}
