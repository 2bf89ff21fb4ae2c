package org.dcopkit.benchmarks.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Variable;

/** The constraint graph in Graphviz's language. */
public final class Dot {
  private Dot() {}

  /**
   * A function or budget of three or more variables is a point linked to each; an agent of several
   * is a box.
   */
  public static String of(Problem problem) {
    StringBuilder dot = new StringBuilder("graph " + quote(problem.name()) + " {\n");
    problem.variables().stream()
        .collect(Collectors.groupingBy(Variable::agent, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (agent, variables) -> {
              boolean boxed = variables.size() > 1;
              dot.append(
                  boxed
                      ? "  subgraph cluster"
                          + variables.get(0).index()
                          + " {\n    label="
                          + quote(agent)
                          + ";\n"
                      : "");
              variables.forEach(
                  variable ->
                      dot.append(boxed ? "    v" : "  v")
                          .append(variable.index())
                          .append(" [label=")
                          .append(quote(variable.name()))
                          .append("];\n"));
              dot.append(boxed ? "  }\n" : "");
            });
    List<List<Integer>> scopes = scopes(problem);
    for (int s = 0; s < scopes.size(); s++) {
      List<Integer> scope = scopes.get(s);
      if (scope.size() == 2) {
        dot.append("  v").append(scope.get(0)).append(" -- v").append(scope.get(1)).append(";\n");
      } else {
        dot.append("  f").append(s).append(" [shape=point];\n");
        for (int variable : scope) {
          dot.append("  f").append(s).append(" -- v").append(variable).append(";\n");
        }
      }
    }
    return dot.append("}\n").toString();
  }

  /** The distinct sets of two or more variables that a function or a budget spans. */
  static List<List<Integer>> scopes(Problem problem) {
    return Stream.concat(
            problem.functions().stream().map(CostFunction::scope),
            problem.budgets().stream().map(Budget::scope))
        .filter(scope -> scope.length > 1)
        .map(scope -> Arrays.stream(scope).sorted().boxed().toList())
        .distinct()
        .toList();
  }

  private static String quote(String text) {
    return "\""
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + "\"";
  }
}
