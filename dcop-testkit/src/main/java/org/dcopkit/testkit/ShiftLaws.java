package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.api.agent.Companion.Shifted;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Propagator.Level;

/** The laws of one representation at rest, checked over all assignments without a deleted value. */
final class ShiftLaws {
  private final Problem problem;
  private final List<Shifted> shares;
  private final List<int[]> live;
  private final Consumer<String> fail;

  /** For each set of variables, the functions over it as each node that shows them has them. */
  private final Map<List<Integer>, List<List<CostFunction>>> copies = new LinkedHashMap<>();

  ShiftLaws(Problem problem, List<Shifted> shares, List<int[]> live, Consumer<String> fail) {
    this.problem = problem;
    this.shares = shares;
    this.live = live;
    this.fail = fail;
    for (Shifted share : shares) {
      byScope(share.functions())
          .forEach(
              (scope, functions) ->
                  copies.computeIfAbsent(scope, unused -> new ArrayList<>()).add(functions));
    }
    byScope(problem.functions().stream().filter(function -> function.arity() > 1).toList())
        .forEach((scope, functions) -> copies.putIfAbsent(scope, List.of(functions)));
  }

  long constant() {
    return shares.stream().mapToLong(Shifted::contribution).reduce(0, Costs::add);
  }

  /** No cost is negative, all ends of a function agree, and every assignment keeps its cost. */
  void checkEquivalence() {
    for (int[] assignment : live) {
      long total = constant();
      for (int variable = 0; variable < assignment.length; variable++) {
        total =
            Costs.add(
                total,
                nonNegative(shares.get(variable).unary()[assignment[variable]], List.of(variable)));
      }
      for (Map.Entry<List<Integer>, List<List<CostFunction>>> entry : copies.entrySet()) {
        Set<Long> costs =
            entry.getValue().stream()
                .map(copy -> sum(copy, assignment, entry.getKey()))
                .collect(Collectors.toSet());
        require(
            costs.size() == 1,
            () -> "the ends of the function over " + entry.getKey() + " disagree: " + costs);
        total = Costs.add(total, costs.iterator().next());
      }
      long shifted = total < problem.limit() ? total : INFINITY;
      require(
          shifted == problem.cost(assignment),
          () -> "the cost of " + Arrays.toString(assignment) + " changed to " + shifted);
    }
  }

  void checkLevel(Level level, long limit) {
    if (level == Level.NONE) {
      return;
    }
    for (int i = 0; i < shares.size(); i++) {
      int variable = i;
      long[] unary = shares.get(variable).unary();
      require(
          valuesOf(variable).anyMatch(value -> unary[value] == 0),
          () -> "x" + variable + " has no value of unary cost 0");
      require(
          valuesOf(variable).allMatch(value -> Costs.add(unary[value], constant()) < limit),
          () -> "x" + variable + " keeps a value that reaches the limit");
    }
    copies.forEach(
        (scope, all) -> {
          if (level == Level.GENERALIZED || (level != Level.NODE && scope.size() == 2)) {
            // Binary functions count as one for each pair; larger ones are supported one by one.
            List<List<CostFunction>> groups =
                scope.size() == 2
                    ? List.of(all.get(0))
                    : all.get(0).stream().map(List::of).toList();
            groups.forEach(
                group ->
                    scope.forEach(
                        variable ->
                            checkSupports(
                                variable, scope, group, level == Level.FULL_DIRECTIONAL)));
          }
        });
  }

  private void checkSupports(
      int variable, List<Integer> scope, List<CostFunction> functions, boolean directional) {
    int other = scope.get(scope.get(0) == variable ? 1 : 0);
    boolean full = directional && precedes(variable, other);
    require(
        !directional || full != precedes(other, variable),
        () -> "the ends of " + scope + " disagree on their order");
    Set<Integer> supported =
        live.stream()
            .filter(
                assignment ->
                    sum(functions, assignment, scope) == 0
                        && (!full || shares.get(other).unary()[assignment[other]] == 0))
            .map(assignment -> assignment[variable])
            .collect(Collectors.toSet());
    require(
        valuesOf(variable).allMatch(supported::contains),
        () ->
            "a value of x"
                + variable
                + " has no "
                + (full ? "full " : "")
                + "support over "
                + scope);
  }

  private boolean precedes(int first, int second) {
    return Arrays.stream(shares.get(second).earlier()).anyMatch(node -> node == first);
  }

  private IntStream valuesOf(int variable) {
    return live.stream().mapToInt(assignment -> assignment[variable]).distinct();
  }

  private long sum(List<CostFunction> functions, int[] assignment, List<Integer> scope) {
    long sum = 0;
    for (CostFunction function : functions) {
      sum = Costs.add(sum, nonNegative(function.costIn(assignment), scope));
    }
    return sum;
  }

  private long nonNegative(long cost, List<Integer> scope) {
    require(cost >= 0, () -> "a cost over " + scope + " is negative");
    return cost;
  }

  private void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      fail.accept(otherwise.get());
    }
  }

  private static Map<List<Integer>, List<CostFunction>> byScope(List<CostFunction> functions) {
    return functions.stream()
        .collect(
            Collectors.groupingBy(
                function -> Arrays.stream(function.scope()).sorted().boxed().toList()));
  }
}
