package org.dcopkit.formats.internal.expression;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Optional;
import org.dcopkit.api.model.Computed;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Formula;

/** An expression that is evaluated whenever a solver asks for a cost. */
public final class LazyExpression implements Formula {
  private static final int MOST_DECIMALS = 12;

  private final Expression expression;
  private final boolean utilities;
  private final int decimals;
  private final long least;
  private final long most;

  LazyExpression(Expression expression, boolean utilities, Span range) {
    this.expression = expression;
    this.utilities = utilities;
    Span ends = range.isEmpty() ? Span.of(0) : range;
    // A double has about fifteen digits, to be shared between the two sides of the point.
    int digits = Long.toString((long) ends.absolute().high()).length();
    decimals = ends.whole() ? 0 : Math.max(0, Math.min(MOST_DECIMALS, 15 - digits));
    least = units(ends.low());
    most = units(ends.high());
  }

  /** The expression behind a function, if there is one. */
  public static Optional<Expression> behind(CostFunction function) {
    return function instanceof Computed computed
            && computed.formula() instanceof LazyExpression lazy
        ? Optional.of(lazy.expression)
        : Optional.empty();
  }

  @Override
  public long units(int[] tuple) {
    double amount = expression.evaluate(tuple, utilities, new Evaluator()).doubleValue();
    return Double.isInfinite(amount) ? INFINITY : units(amount);
  }

  @Override
  public long least() {
    return least;
  }

  @Override
  public long most() {
    return most;
  }

  @Override
  public int decimals() {
    return decimals;
  }

  private long units(double amount) {
    return Math.round(amount * Math.pow(10, decimals));
  }
}
