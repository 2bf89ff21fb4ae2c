package org.dcopkit.cluster.internal.files;

import static org.dcopkit.api.model.Costs.INFINITY;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.CostScale;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.StatedFunction;

/** The functions and budgets that some agents may see, by their index in the problem. */
public record PartyCosts(
    Map<Integer, StoredFunction> functions,
    Map<Integer, StoredBudget> budgets,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<Integer, Rank> ranks) {
  /** In a problem with priorities a function is stored as it was stated, with this beside it. */
  public record Rank(int priority, CostScale scale) {}

  public static PartyCosts none() {
    return new PartyCosts(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
  }

  /** The function at an index of a problem, with the limit from which it forbids. */
  static StoredFunction content(Problem problem, int index, long limit) {
    StatedFunction stated = problem.stated(index);
    return problem.priorities().isEmpty()
        ? StoredFunction.of(stated.function(), problem, problem.scale(), limit)
        : StoredFunction.of(stated.function(), problem, stated.scale(), INFINITY);
  }

  void put(Problem problem, int index, StoredFunction content) {
    functions.put(index, content);
    if (!problem.priorities().isEmpty()) {
      ranks.put(index, new Rank(problem.stated(index).priority(), problem.stated(index).scale()));
    }
  }

  public record StoredBudget(long limit, CostScale scale, List<StoredFunction> usage) {
    static StoredBudget of(Budget budget, Problem problem) {
      return new StoredBudget(
          budget.limit(),
          budget.scale(),
          budget.usage().stream()
              .map(term -> StoredFunction.of(term, problem, budget.scale(), INFINITY))
              .toList());
    }
  }

  /**
   * Deals a problem to holders. A function or a shared budget goes to all in its scope, and a
   * constant to the first variable. An owned function goes to its owner alone, and a private budget
   * to its holder.
   *
   * @param holderOf the holder of each variable, from 0 to {@code count - 1}
   */
  public static List<PartyCosts> deal(Problem problem, int[] holderOf, int count) {
    List<PartyCosts> dealt = Stream.generate(PartyCosts::none).limit(count).toList();
    for (int f = 0; f < problem.functions().size(); f++) {
      StoredFunction content = content(problem, f, problem.limit());
      for (int variable : knowers(problem, f)) {
        dealt.get(holderOf[variable]).put(problem, f, content);
      }
    }
    for (int b = 0; b < problem.budgets().size(); b++) {
      Budget budget = problem.budgets().get(b);
      StoredBudget stored = StoredBudget.of(budget, problem);
      for (int variable : knowers(budget)) {
        dealt.get(holderOf[variable]).budgets.put(b, stored);
      }
    }
    return dealt;
  }

  /** Variables whose agents are those that know a function. */
  public static int[] knowers(Problem problem, int index) {
    CostFunction function = problem.functions().get(index);
    return problem
        .owner(index)
        .map(owner -> new int[] {problem.firstVariableOf(owner)})
        .orElse(function.arity() == 0 ? new int[] {0} : function.scope());
  }

  /** The same for a budget. */
  public static int[] knowers(Budget budget) {
    return budget.isPrivate() ? new int[] {budget.variable()} : budget.scope();
  }

  /** The place of each variable's agent in the problem's list of agents. */
  public static int[] agentOf(Problem problem) {
    Map<String, Integer> agents = new HashMap<>();
    return problem.variables().stream()
        .mapToInt(variable -> agents.computeIfAbsent(variable.agent(), unused -> agents.size()))
        .toArray();
  }
}
