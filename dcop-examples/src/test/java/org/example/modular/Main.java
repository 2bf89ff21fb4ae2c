package org.example.modular;

import java.nio.file.Path;
import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.benchmarks.Reports;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/** A program that touches every library, for running as a module and from the class path. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ClassLoader loader = Main.class.getClassLoader();
    Problem problem = ProblemFiles.load(loader).read(Path.of(args[0]));
    Solver.Builder own = Solver.builder().algorithm("take-turns").option("copy-messages", true);
    System.out.println("own " + own.build().solve(problem).assignment());
    try (Solver cluster = own.runtime("cluster").build()) {
      System.out.println("cluster " + cluster.solve(problem).assignment());
    }
    Problem roster = Generators.load(loader).generate("roster", Map.of(), 1);
    Result result =
        Solver.builder().option("copy-messages", true).maxHops(200).build().solve(roster);
    System.out.println("default " + result.status());
    System.out.println("charts " + Reports.html(roster, result).contains("echarts"));
  }
}
