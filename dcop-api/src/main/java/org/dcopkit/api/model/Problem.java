package org.dcopkit.api.model;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.InputException;

/**
 * An immutable problem, normalized to the minimization of non-negative integer costs. An assignment
 * is an array that holds a value index for each variable index.
 */
public final class Problem {
  private final String name;
  private final List<Variable<?>> variables;
  private final Map<String, Integer> firstVariables = new LinkedHashMap<>();
  private final List<String> agents;
  private final List<CostFunction> functions;
  private final FunctionTotal functionTotal;
  private final List<Budget> budgets;
  private final Valuation valuation;
  private final CostScale scale;
  private final long limit;
  final Origin origin;

  Problem(
      String name,
      List<Variable<?>> variables,
      List<CostFunction> functions,
      List<Budget> budgets,
      Valuation valuation,
      CostScale scale,
      long limit,
      Origin origin) {
    this.name = name;
    this.variables = List.copyOf(variables);
    variables.forEach(variable -> firstVariables.putIfAbsent(variable.agent(), variable.index()));
    agents = List.copyOf(firstVariables.keySet());
    IdentityHashMap<long[], TableStructure.Lazy> known = new IdentityHashMap<>();
    this.functions =
        functions.stream()
            .map(f -> f instanceof Table table ? table.among(variables, known) : f)
            .toList();
    functionTotal = new FunctionTotal(this.functions);
    this.budgets = List.copyOf(budgets);
    this.valuation = valuation;
    this.scale = scale;
    this.limit = limit;
    this.origin = origin;
  }

  public static ProblemBuilder builder(String name) {
    return new ProblemBuilder(name);
  }

  /**
   * A builder that holds this problem, to make a changed copy of it. It takes this problem's
   * variables.
   */
  public ProblemBuilder toBuilder() {
    return new ProblemBuilder(this);
  }

  public String name() {
    return name;
  }

  public List<Variable<?>> variables() {
    return variables;
  }

  /** The variable of this name; the error for an unknown one suggests the nearest. */
  public Variable<?> variable(String variableName) {
    return variables.stream()
        .filter(variable -> variable.name().equals(variableName))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "variable", variableName, variables.stream().map(Variable::name).toList()));
  }

  /** The values to begin from, by the name of the variable; often none. */
  public Map<String, Object> start() {
    Map<String, Object> start = new LinkedHashMap<>();
    for (int index = 0; index < origin.start().length; index++) {
      if (origin.start()[index] >= 0) {
        start.put(
            variables.get(index).name(),
            variables.get(index).domain().value(origin.start()[index]));
      }
    }
    return Collections.unmodifiableMap(start);
  }

  /** The cost functions, in the order they were added. */
  public List<CostFunction> functions() {
    return functions;
  }

  /** The name that the user gave the function at an index, if any. */
  public Optional<String> functionName(int index) {
    return Optional.ofNullable(origin.functionNames().get(index));
  }

  /**
   * From the internal costs of the function at an index to the user's units. In a problem of {@link
   * Normalized} parts only the whole has an offset.
   */
  public CostScale functionScale(int index) {
    long[] lifts = origin.lifts();
    return Objective.scale(
        scale.maximize(), scale.decimals(), lifts.length == 0 ? 0 : lifts[index]);
  }

  /** The function at an index in the units of its priority; without priorities, as it is. */
  public StatedFunction stated(int index) {
    List<StatedFunction> stated = origin.ranks().stated();
    return stated.isEmpty()
        ? new StatedFunction(functions.get(index), functionScale(index), 0)
        : stated.get(index);
  }

  /**
   * Its priorities, highest first; empty if no function was given one. With priorities, {@link
   * #scale} is that of the weighed sum of them all, and {@link #toUser} gives what users mean by a
   * cost.
   */
  public List<Priority> priorities() {
    return origin.ranks().priorities();
  }

  /** A finite internal total in the user's units; with priorities, what the highest costs. */
  public BigDecimal toUser(long total) {
    return priorities().isEmpty() ? scale.toUser(total) : priorities().get(0).toUser(total);
  }

  /** What each priority costs in a finite internal total, highest first; without any, 0 alone. */
  public Map<Integer, BigDecimal> toUserByPriority(long total) {
    Map<Integer, BigDecimal> costs = new LinkedHashMap<>();
    priorities().forEach(level -> costs.put(level.priority(), level.toUser(total)));
    return costs.isEmpty() ? Map.of(0, scale.toUser(total)) : Collections.unmodifiableMap(costs);
  }

  /**
   * The greatest internal total that can be proved optimal. It is infinite unless {@link
   * ProblemBuilder#forbidHugeCosts finite costs were made to forbid}: what they forbid may cost as
   * little as this, so no search proves a worse solution the best, or the problem infeasible.
   */
  public long provableTotal() {
    return origin.ranks().leastForbidden();
  }

  /** This problem in units in which a solver can add a penalty at priority 0 so many times. */
  public Problem withRoomFor(BigDecimal penalty, int times) {
    return toBuilder()
        .build(List.of(penalty, penalty.multiply(BigDecimal.valueOf(Math.max(0, times - 1)))));
  }

  /** The agent that alone knows the function at an index; empty if all of its scope do. */
  public Optional<String> owner(int index) {
    return Optional.ofNullable(origin.owners().get(index));
  }

  public List<Budget> budgets() {
    return budgets;
  }

  public Valuation valuation() {
    return valuation;
  }

  public CostScale scale() {
    return scale;
  }

  /** The internal total from which assignments are forbidden; often infinity. */
  public long limit() {
    return limit;
  }

  /** What was ignored or rounded on the way in. */
  public List<String> warnings() {
    return origin.warnings();
  }

  /** The agents that own a variable, by first appearance. */
  public List<String> agents() {
    return agents;
  }

  /** The index of the first variable of one of the {@link #agents}, which holds its owned costs. */
  public int firstVariableOf(String agent) {
    return requireNonNull(firstVariables.get(agent), agent);
  }

  /** The domain size of each variable. */
  public int[] sizes() {
    return variables.stream().mapToInt(Variable::size).toArray();
  }

  /**
   * The internal cost of an assignment; infinite if a function, a budget or the limit forbids it.
   */
  public long cost(int[] assignment) {
    for (Budget budget : budgets) {
      if (budget.spentIn(assignment) > budget.limit()) {
        return INFINITY;
      }
    }
    long total = functionTotal.of(assignment, valuation);
    return total < limit ? total : INFINITY;
  }

  /** The functions' cost levels under an assignment; budgets and the limit play no part. */
  public Score score(int[] assignment) {
    return Score.of(
        functions.stream().mapToLong(function -> function.costIn(assignment)).toArray());
  }

  /**
   * This problem with its variables dealt to {@code count} agents in consecutive blocks. An owned
   * function goes with a variable of its owner, if possible one in its scope.
   */
  public Problem withAgents(int count) {
    if (count < 1) {
      throw new InputException("the number of agents must be at least 1, not " + count);
    }
    List<Variable<?>> regrouped = new ArrayList<>();
    for (Variable<?> variable : variables) {
      long block = (long) variable.index() * Math.min(count, variables.size()) / variables.size();
      regrouped.add(
          new Variable<>(variable.index(), variable.name(), variable.domain(), "a" + block));
    }
    Map<Integer, String> owners = new HashMap<>();
    origin
        .owners()
        .forEach(
            (index, owner) -> {
              int followed =
                  Arrays.stream(functions.get(index).scope)
                      .filter(variable -> variables.get(variable).agent().equals(owner))
                      .findFirst()
                      .orElse(firstVariableOf(owner));
              owners.put(index, regrouped.get(followed).agent());
            });
    return new Problem(
        name, regrouped, functions, budgets, valuation, scale, limit, origin.withOwners(owners));
  }
}
