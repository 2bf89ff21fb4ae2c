package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Valuation;

/** Every assignment of a small problem, priced once. */
final class Enumeration {
  final long optimum;
  private final Problem problem;
  private final long[] costs;

  /** By variable and value, the least cost of an assignment that has it. */
  private final long[][] least;

  Enumeration(Problem problem) {
    this.problem = problem;
    int[] sizes = problem.sizes();
    costs = new long[Math.toIntExact(Tuples.count(sizes))];
    least = Arrays.stream(sizes).mapToObj(long[]::new).toArray(long[][]::new);
    Arrays.stream(least).forEach(row -> Arrays.fill(row, INFINITY));
    int[] assignment = new int[sizes.length];
    for (int index = 0; index < costs.length; index++, Tuples.next(assignment, sizes)) {
      costs[index] = problem.cost(assignment);
      for (int variable = 0; variable < sizes.length; variable++) {
        least[variable][assignment[variable]] =
            Math.min(least[variable][assignment[variable]], costs[index]);
      }
    }
    optimum = Costs.min(costs);
  }

  /** Whether a node has a variable of the problem, and not one that the framework added. */
  boolean isVariable(int node) {
    return node < least.length;
  }

  long leastWith(int variable, int value) {
    return least[variable][value];
  }

  boolean forbidsSome() {
    return Arrays.stream(costs).anyMatch(cost -> cost == INFINITY);
  }

  boolean isOptimal(int[] assignment) {
    return problem.cost(assignment) == optimum
        && (problem.valuation() != Valuation.LEXICOGRAPHIC
            || Oracle.optimalSolutions(problem).stream()
                .anyMatch(best -> Arrays.equals(best, assignment)));
  }

  /** Passes each assignment and its cost, in one array that is reused. */
  void forEach(ObjLongConsumer<int[]> action) {
    int[] sizes = problem.sizes();
    int[] assignment = new int[sizes.length];
    for (int index = 0; index < costs.length; index++, Tuples.next(assignment, sizes)) {
      action.accept(assignment, costs[index]);
    }
  }
}
