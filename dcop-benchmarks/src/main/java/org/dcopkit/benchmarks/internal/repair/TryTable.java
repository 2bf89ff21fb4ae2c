package org.dcopkit.benchmarks.internal.repair;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Solver;

/**
 * Prints statistics of single tries of greedy repair, one seed each: {@code FILE TRIES ROW...}. A
 * row is a list of options and the number of agents, such as {@code agents=5,tours=50,flips=2000}.
 */
public final class TryTable {
  private TryTable() {}

  public static void main(String[] arguments) {
    if (arguments.length < 3) {
      System.err.println("usage: TryTable FILE TRIES agents=N,option=value,... ...");
      System.exit(2);
    }
    Problem problem =
        ProblemFiles.load(TryTable.class.getClassLoader()).read(Path.of(arguments[0]));
    System.out.println("| row | min | max | median | mean | deviation |");
    for (int i = 2; i < arguments.length; i++) {
      double[] costs = costs(problem, Integer.parseInt(arguments[1]), arguments[i]);
      System.out.println("| " + arguments[i] + " | " + summary(costs) + " |");
    }
  }

  /** The cost that each try ends with; not a number where it found no solution. */
  static double[] costs(Problem problem, int tries, String row) {
    Solver.Builder solver =
        Solver.builder()
            .plugins(Plugins.discover(TryTable.class.getClassLoader()))
            .algorithm("greedy-repair")
            .option("patience", 0)
            .option("tries", 1);
    Problem spread = problem;
    for (String setting : row.split(",", -1)) {
      String[] pair = setting.split("=", 2);
      if (pair.length < 2) {
        throw new InputException("'" + setting + "' is not of the form key=value");
      } else if (pair[0].equals("agents")) {
        spread = problem.withAgents(Integer.parseInt(pair[1]));
      } else {
        solver.option(pair[0], pair[1]);
      }
    }
    double[] costs = new double[tries];
    for (int seed = 0; seed < tries; seed++) {
      costs[seed] =
          solver
              .seed(seed)
              .build()
              .solve(spread)
              .cost()
              .map(BigDecimal::doubleValue)
              .orElse(Double.NaN);
    }
    return costs;
  }

  static String summary(double[] costs) {
    double[] sorted = Arrays.stream(costs).sorted().toArray();
    int count = sorted.length;
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double squares = Arrays.stream(sorted).map(cost -> (cost - mean) * (cost - mean)).sum();
    return String.format(
        Locale.ROOT,
        "%.0f | %.0f | %.0f | %.0f | %.0f",
        sorted[0],
        sorted[count - 1],
        (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
        mean,
        Math.sqrt(squares / Math.max(1, count - 1)));
  }
}
