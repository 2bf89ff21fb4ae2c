package org.dcopkit.formats.internal.expression;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.SumBuilder;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Tables;
import org.jspecify.annotations.Nullable;

/**
 * Adds the expressions of one file to its sums. A small one becomes a table, which equal ones
 * share. A large one is evaluated on demand, for which its results must be bounded beforehand.
 */
public final class ExpressionTerms {
  private static final int SMALL = 1 << 16;

  /** After this many steps a file's expressions stay lazy where they can. */
  private static final long EAGER_STEPS = 20_000_000;

  private static final long MOST_STEPS = 200_000_000;

  private final Limits limits;
  private final Map<Object, CostGrid> grids = new HashMap<>();
  private final IdentityHashMap<Domain<?>, Object> estimates = new IdentityHashMap<>();
  private long steps;

  public ExpressionTerms(Limits limits) {
    this.limits = limits;
  }

  /** Adds one function; with {@code utilities}, minus infinity forbids a tuple too. */
  public void add(SumBuilder<?> sum, Expression expression, boolean utilities) {
    int[] sizes = expression.scope().stream().mapToInt(Variable::size).toArray();
    Object shape = List.of(expression.shape(), utilities);
    CostGrid grid = grids.get(shape);
    if (grid == null && Tuples.count(sizes) <= SMALL && steps <= EAGER_STEPS && limits.isRoomy()) {
      grid = tabulate(expression, sizes, utilities, EAGER_STEPS);
    }
    if (grid == null) {
      Span range = expression.range(d -> estimates.computeIfAbsent(d, ExpressionTerms::estimate));
      if (range != null && LazyExpression.fits(range)) {
        LazyExpression lazy = new LazyExpression(expression, utilities, range);
        // One trial finds most mistakes now, not in the middle of a search.
        lazy.units(new int[sizes.length]);
        sum.formula(expression.scope(), lazy);
        return;
      }
      grid =
          Tuples.count(sizes) > Tables.MOST_EXPANDED
              ? null
              : tabulate(expression, sizes, utilities, MOST_STEPS);
    }
    if (grid == null) {
      throw expression.error(
          "a table of this expression passes the limit on tuples or steps, and no usable bounds on its results"
              + " can be found; put it inside max(LOW, min(HIGH, ...))");
    }
    grids.put(shape, grid);
    sum.table(expression.scope(), grid);
  }

  /** Null if the file's steps would pass {@code allowed}. */
  private @Nullable CostGrid tabulate(
      Expression expression, int[] sizes, boolean utilities, long allowed) {
    CostGrid grid = limits.grid(sizes, Tuples.count(sizes));
    int[] tuple = new int[sizes.length];
    do {
      Evaluator evaluator = new Evaluator();
      Number amount = expression.evaluate(tuple, utilities, evaluator);
      if (amount instanceof Long whole) {
        grid.set(tuple, whole.longValue());
      } else {
        grid.set(tuple, amount.doubleValue());
      }
      steps += evaluator.steps.taken();
      if (steps > allowed) {
        return null;
      }
    } while (Tuples.next(tuple, sizes));
    return grid;
  }

  private static Object estimate(Domain<?> domain) {
    Span span = null;
    for (Object value : domain.values()) {
      if (!Operators.isNumber(Expression.python(value))) {
        return Estimates.Unknown.ANYTHING;
      }
      Span one = Span.of(Operators.real(Expression.python(value)));
      span = span == null ? one : span.hull(one);
    }
    return span != null && span.isExact() ? span : Estimates.Unknown.ANYTHING;
  }
}
