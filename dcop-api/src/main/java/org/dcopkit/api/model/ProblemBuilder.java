package org.dcopkit.api.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Problem} from costs in the user's units: negative, decimal or to be maximized.
 */
public final class ProblemBuilder extends SumBuilder<ProblemBuilder> {
  private final String name;
  private final Map<String, Variable<?>> byName = new LinkedHashMap<>();
  private final Map<Integer, String> functionNames = new HashMap<>();
  private final List<BudgetBuilder> budgets = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Valuation valuation = Valuation.ADDITIVE;
  private boolean maximize;
  private boolean hugeForbids;
  private @Nullable BigDecimal bound;

  ProblemBuilder(String name) {
    super(new ArrayList<>());
    this.name = name;
  }

  /** Adds a variable that is its own agent. */
  public <T> Variable<T> variable(String name, Domain<T> domain) {
    return variable(name, domain, name);
  }

  /** Adds a variable of the given agent. */
  public <T> Variable<T> variable(String name, Domain<T> domain, String agent) {
    Variable<T> variable = new Variable<>(variables.size(), name, domain, agent);
    if (byName.putIfAbsent(name, variable) != null) {
      throw new InputException("variable '" + name + "' is declared twice");
    }
    variables.add(variable);
    return variable;
  }

  /** The variable of this name; the error for an unknown one suggests the nearest. */
  public Variable<?> variable(String name) {
    Variable<?> variable = byName.get(name);
    if (variable == null) {
      throw InputException.unknown("variable", name, byName.keySet());
    }
    return variable;
  }

  /**
   * Adds a global constraint. Its violation is a penalty, so it is subtracted when maximizing.
   *
   * @param weight the penalty for one unit of violation; an infinite one makes the constraint hard
   */
  public ProblemBuilder global(
      GlobalConstraint constraint,
      List<? extends Variable<?>> scope,
      Number weight,
      Map<String, ?> parameters) {
    if (weight.doubleValue() < 0) {
      throw new InputException("the weight of " + constraint.name() + " is negative");
    }
    List<Domain<?>> domains = scope.stream().<Domain<?>>map(Variable::domain).toList();
    Measure measure = constraint.measure(domains, Options.of(constraint.options(), parameters));
    BigDecimal finite = Double.isInfinite(weight.doubleValue()) ? null : decimal(weight);
    Map<String, Object> copy = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    terms.add(
        new Term.OfGlobal(indices(scope), sizes(scope), constraint.name(), copy, measure, finite));
    return this;
  }

  /** Names the function that was added last. */
  public ProblemBuilder named(String functionName) {
    if (terms.isEmpty()) {
      throw new IllegalStateException("there is no function to name");
    }
    functionNames.put(terms.size() - 1, functionName);
    return this;
  }

  /**
   * Adds a shared budget, held by the agent of {@code holder}, and returns it to take its usage.
   */
  public BudgetBuilder budget(Variable<?> holder, Number limit) {
    BudgetBuilder budget = new BudgetBuilder(variables, holder, decimal(limit));
    budgets.add(budget);
    return budget;
  }

  /** Makes the costs utilities, whose sum is to be as great as possible. */
  public ProblemBuilder maximize() {
    maximize = true;
    return this;
  }

  /** Sets how costs combine. Any valuation but the additive one minimizes non-negative costs. */
  public ProblemBuilder valuation(Valuation valuation) {
    this.valuation = valuation;
    return this;
  }

  /** Forbids this total and every worse one. */
  public ProblemBuilder forbidFrom(Number total) {
    bound = decimal(total);
    return this;
  }

  /**
   * Where the costs are too large to add up, lets penalties such as 1e20 forbid, with a warning, in
   * place of a refusal. Each must be worse than all the smaller costs together.
   */
  public ProblemBuilder forbidHugeCosts() {
    hugeForbids = true;
    return this;
  }

  /** Records something that a reader ignored, for {@link Problem#warnings}. */
  public ProblemBuilder warn(String warning) {
    warnings.add(warning);
    return this;
  }

  /**
   * Normalizes the costs.
   *
   * @throws InputException if a total could overflow
   */
  public Problem build() {
    Normalizer.Normal normal = Normalizer.normalize(terms, maximize, bound, hugeForbids);
    if (valuation != Valuation.ADDITIVE && (maximize || normal.scale().offset().signum() != 0)) {
      throw new InputException(
          "the " + valuation.spelling() + " valuation needs non-negative costs to be minimized");
    }
    if (normal.rounded()) {
      warn("costs are rounded to " + normal.scale().decimals() + " decimal places");
    }
    if (normal.forbidsHuge()) {
      warn(
          "the greatest costs are too large to add up with the others, so they forbid their tuples; write inf for them, or make them smaller");
    }
    List<Budget> built =
        budgets.stream().map(budget -> budget.build(hugeForbids, warnings::add)).toList();
    return new Problem(
        name,
        variables,
        normal.functions(),
        functionNames,
        built,
        valuation,
        normal.scale(),
        normal.limit(),
        List.copyOf(warnings));
  }

  @Override
  ProblemBuilder self() {
    return this;
  }

  private static BigDecimal decimal(Number number) {
    if (number instanceof Double || number instanceof Float) {
      if (Double.isInfinite(number.doubleValue())) {
        throw new InputException("a limit must be finite");
      }
      return Amounts.of(Double.parseDouble(number.toString()));
    }
    return Amounts.checked(new BigDecimal(number.toString()));
  }
}
