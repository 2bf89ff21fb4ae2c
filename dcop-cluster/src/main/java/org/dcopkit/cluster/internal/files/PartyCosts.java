package org.dcopkit.cluster.internal.files;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.CostScale;
import org.dcopkit.api.model.Problem;

/** The functions and budgets that some agents may see, by their index in the problem. */
public record PartyCosts(
    Map<Integer, StoredFunction> functions, Map<Integer, StoredBudget> budgets) {
  public record StoredBudget(long limit, CostScale scale, List<StoredFunction> usage) {}

  /**
   * Deals a problem to holders. A function or a shared budget goes to all in its scope, a constant
   * to the first variable, and a private budget to its holder alone.
   *
   * @param holderOf the holder of each variable, from 0 to {@code count - 1}
   */
  public static List<PartyCosts> deal(Problem problem, int[] holderOf, int count) {
    List<PartyCosts> dealt =
        Stream.generate(() -> new PartyCosts(new TreeMap<>(), new TreeMap<>()))
            .limit(count)
            .toList();
    for (int f = 0; f < problem.functions().size(); f++) {
      CostFunction function = problem.functions().get(f);
      StoredFunction content =
          StoredFunction.of(function, problem, problem.scale(), problem.limit());
      for (int variable : function.arity() == 0 ? new int[] {0} : function.scope()) {
        dealt.get(holderOf[variable]).functions.put(f, content);
      }
    }
    for (int b = 0; b < problem.budgets().size(); b++) {
      Budget budget = problem.budgets().get(b);
      List<StoredFunction> usage =
          budget.usage().stream()
              .map(term -> StoredFunction.of(term, problem, budget.scale(), INFINITY))
              .toList();
      StoredBudget stored = new StoredBudget(budget.limit(), budget.scale(), usage);
      for (int variable : budget.isPrivate() ? new int[] {budget.variable()} : budget.scope()) {
        dealt.get(holderOf[variable]).budgets.put(b, stored);
      }
    }
    return dealt;
  }

  /** The place of each variable's agent in the problem's list of agents. */
  public static int[] agentOf(Problem problem) {
    Map<String, Integer> agents = new HashMap<>();
    return problem.variables().stream()
        .mapToInt(variable -> agents.computeIfAbsent(variable.agent(), unused -> agents.size()))
        .toArray();
  }
}
