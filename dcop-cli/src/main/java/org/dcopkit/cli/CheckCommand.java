package org.dcopkit.cli;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dcop check}: validates and describes a problem, and prices an assignment. */
@Command(
    name = "check",
    description = "Validates and describes a problem file, and prices an assignment.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The problem.")
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ASSIGNMENT",
      description = "A JSON object of values by variable, or a line from 'solve --json'.")
  private @Nullable Path assignment;

  @Mixin private PluginPath plugins;

  @Override
  public void run() {
    Problem problem = ProblemFiles.load(plugins.loader()).read(file);
    int[] values = assignment == null ? null : Assignments.read(assignment, problem);
    PrintWriter out = spec.commandLine().getOut();
    problem
        .warnings()
        .forEach(
            warning ->
                spec.commandLine().getErr().println("dcop: " + file + ": warning: " + warning));
    out.println(file + ": valid");
    out.println(
        "  objective  "
            + (problem.scale().maximize() ? "max, " : "min, ")
            + problem.valuation().spelling());
    out.println(
        "  variables  "
            + problem.variables().size()
            + ", of up to "
            + Arrays.stream(problem.sizes()).max().orElse(0)
            + " values");
    out.println("  agents     " + problem.agents().size());
    out.println(
        "  functions  "
            + problem.functions().size()
            + ", of arity up to "
            + problem.functions().stream().mapToInt(CostFunction::arity).max().orElse(0));
    out.println("  budgets    " + problem.budgets().size());
    if (values != null) {
      long cost = problem.cost(values);
      out.println(
          "  cost       "
              + (cost == INFINITY ? "forbidden" : problem.scale().toUser(cost).toPlainString()));
    }
  }
}
