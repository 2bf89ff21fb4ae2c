package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.SolveException;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;

/**
 * A problem, and the seed and message delays under which to solve it. It prints as a native file.
 *
 * @param delay a value for the simulator's option {@code delay}
 */
public record Trial(Problem problem, long seed, String delay) {
  /**
   * Far beyond any run on a generated problem: reaching it means that the nodes never come to rest.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Trials of these problems, with no delays, mild ones and wild ones. */
  public static Arbitrary<Trial> of(Arbitrary<Problem> problems) {
    return Combinators.combine(
            problems,
            Arbitraries.longs().between(0, 9999),
            Arbitraries.of("none", "uniform:1-3", "uniform:1-20", "uniform:1-200"))
        .as(Trial::new);
  }

  /** Solves on the simulator, with every message passed through serialization. */
  public Result solve(Solver.Builder solver) {
    try {
      return solver
          .seed(seed)
          .option("delay", delay)
          .option("copy-messages", true)
          .timeout(PATIENCE)
          .build()
          .solve(problem);
    } catch (SolveException e) {
      throw new AssertionError(describe(String.valueOf(e.getMessage()), e.partial()), e);
    }
  }

  /** Solves, and fails unless the result is proved and has a best assignment and its cost. */
  public Result assertSolvedBy(Solver.Builder solver) {
    Result result = assertHonest(solver);
    require(
        result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE,
        "nothing was proved",
        result);
    return result;
  }

  /** Solves, and fails if the result claims anything that is false. */
  public Result assertHonest(Solver.Builder solver) {
    Result result = solve(solver);
    List<int[]> optimal = Oracle.optimalSolutions(problem);
    require(
        result.status() != Status.INFEASIBLE || optimal.isEmpty(),
        "the problem is feasible",
        result);
    result
        .valueIndices()
        .ifPresent(
            values -> {
              long cost = problem.cost(values);
              require(
                  cost != INFINITY
                      && result.cost().equals(Optional.of(problem.scale().toUser(cost))),
                  "the assignment has another cost",
                  result);
              require(
                  result.status() != Status.OPTIMAL
                      || optimal.stream().anyMatch(best -> Arrays.equals(best, values)),
                  "the assignment is not optimal",
                  result);
            });
    if (!optimal.isEmpty()) {
      long optimum = problem.cost(optimal.get(0));
      result
          .bound()
          .ifPresent(
              bound ->
                  require(
                      problem.scale().toInternal(bound) <= optimum,
                      "the bound " + bound + " passes the optimum",
                      result));
    }
    return result;
  }

  void require(boolean holds, String otherwise, Result result) {
    if (!holds) {
      throw new AssertionError(describe(otherwise, result));
    }
  }

  /** The fault, the problem and the command that replays it. */
  String describe(String fault, Result result) {
    StringBuilder command =
        new StringBuilder("dcop solve failing.yaml --plugins DIR --seed " + seed);
    for (Recipe.Part part : Recipe.Part.values()) {
      result
          .stack()
          .name(part)
          .filter(name -> !name.equals(Onlooker.NAME))
          .ifPresent(
              name ->
                  command
                      .append(" --")
                      .append(part.name().toLowerCase(Locale.ROOT))
                      .append(' ')
                      .append(name));
    }
    result
        .stack()
        .options()
        .forEach((key, value) -> command.append(" -P ").append(key).append('=').append(value));
    return fault
        + "\nresult: "
        + result
        + "\n--- failing.yaml\n"
        + NativeText.of(problem)
        + "--- replay\n"
        + command
        + "\n";
  }

  @Override
  public String toString() {
    return "# seed " + seed + ", delay " + delay + "\n" + NativeText.of(problem);
  }
}
