package org.dcopkit.api.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Collects the usage of one budget. It is part of the problem from the moment it is made. */
public final class BudgetBuilder extends SumBuilder<BudgetBuilder> {
  private final int variable;
  private final BigDecimal limit;
  private boolean isPrivate;

  BudgetBuilder(List<Variable<?>> variables, Variable<?> holder, BigDecimal limit) {
    super(variables);
    this.variable = indices(List.of(holder))[0];
    this.limit = Amounts.checked(limit);
  }

  /** Keeps the usage and the limit from every agent but the holder's. */
  public BudgetBuilder keepPrivate() {
    isPrivate = true;
    return this;
  }

  @Override
  BudgetBuilder self() {
    return this;
  }

  Budget build(boolean hugeForbids, Consumer<String> warnings) {
    Normalizer.Normal normal = Normalizer.normalize(terms, false, null, hugeForbids);
    // A usage that is taken as infinite must be one that passes the limit anyway.
    if (normal.forbidsHuge()
        && limit.subtract(normal.scale().offset()).compareTo(Normalizer.LEAST_HUGE) >= 0) {
      throw Amounts.overflow();
    }
    if (normal.rounded()) {
      warnings.accept(
          "a budget's usage is rounded to " + normal.scale().decimals() + " decimal places");
    }
    // No finite usage passes MAX_TOTAL, and a forbidden one must not fit under a huge limit.
    long internal = Math.min(Costs.MAX_TOTAL, normal.scale().toInternal(limit));
    return new Budget(variable, internal, isPrivate, normal.functions(), normal.scale());
  }
}
