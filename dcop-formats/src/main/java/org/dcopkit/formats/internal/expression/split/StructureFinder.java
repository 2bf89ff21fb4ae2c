package org.dcopkit.formats.internal.expression.split;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Structure;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.expression.eval.Context;
import org.dcopkit.formats.internal.expression.eval.Expression;
import org.dcopkit.formats.internal.expression.eval.Unknowns;
import org.dcopkit.formats.internal.expression.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Finds the costs of one file that are functions of sums, precedences or disjunctions. */
final class StructureFinder {
  /** Up to this many tuples a function of two variables is best off as a table. */
  private static final int LARGEST_PAIR = 1 << 12;

  /** The same for more variables, whose tables are slower to minimize. */
  private static final int LARGEST_WIDER = 1 << 8;

  /** With more operands than this left to the interpreter, compiling the rest gains little. */
  private static final int MOST_INTERPRETED = 6;

  private final Limits limits;
  private final AddendTables addends;
  private final LookupTables lookups;

  StructureFinder(Limits limits, AddendTables addends, LookupTables lookups) {
    this.limits = limits;
    this.addends = addends;
    this.lookups = lookups;
  }

  /** Whether a structure serves a function of these variables better than a table. */
  static boolean isLarge(List<Variable<?>> scope) {
    long tuples = Tuples.count(scope.stream().mapToInt(Variable::size).toArray());
    return scope.size() > 1 && tuples > (scope.size() == 2 ? LARGEST_PAIR : LARGEST_WIDER);
  }

  /**
   * Null if it has no structure, or a table serves better.
   *
   * @param residual means the same as the expression, and names no other variables
   * @param mayRound whether results with many decimals may be rounded and errors left to the search
   */
  @Nullable CompiledCost find(
      Expression expression,
      Syntax residual,
      Context context,
      boolean utilities,
      boolean mayRound) {
    List<Variable<?>> scope = expression.scope();
    if (!isLarge(scope) || Unknowns.isStatement(residual) || !limits.hasRoom()) {
      return null;
    }
    Leaves lag =
        scope.size() == 2 && Lags.isAllThatMatters(residual) ? Leaves.ofLag(scope, context) : null;
    Leaves leaves = lag != null ? lag : Leaves.ofSums(new Inputs(scope), context, addends);
    Compiled compiled = new Compiler(leaves, lookups).compile(residual);
    int count = compiled == null ? 0 : compiled.inputs().cardinality();
    if (compiled != null && compiled.inputs().length() > count) {
      leaves = Leaves.ofSums(leaves.inputs.keeping(compiled.inputs()), context, addends);
      compiled = new Compiler(leaves, lookups).compile(residual);
    }
    boolean isSmall = Tuples.count(expression.sizes()) <= ExpressionTerms.SMALL;
    if (compiled == null
        || count == 0
        || (isSmall && count > 1 && !isLargeCondition(expression, compiled))
        || compiled.inputs().length() != count
        || compiled.interpreted() > MOST_INTERPRETED) {
      return null;
    }
    List<Sums.Sum> sums = leaves.inputs.sums.subList(0, count);
    Structure order = count == 1 ? order(compiled, sums.get(0), scope, context) : null;
    if (count == 1 && order == null && sums.get(0).most() < ExpressionTerms.SMALL) {
      compiled = tabulated(compiled, (int) sums.get(0).most() + 1);
    }
    boolean isSure = compiled.isTotal() && compiled.hasExactUnits();
    if (!(isSure || (mayRound && !isSmall && LazyExpression.fits(compiled.range())))) {
      return null;
    }
    sums.forEach(sum -> limits.claim(Arrays.stream(sum.terms()).mapToLong(r -> r.length).sum()));
    CompiledCost cost = new CompiledCost(expression, utilities, compiled, sums, order);
    // One trial finds most mistakes now, not in the middle of a search.
    cost.units(new int[scope.size()]);
    return cost;
  }

  /** Such as a disjunction of two tasks if they are on one machine, whose times a table hides. */
  private static boolean isLargeCondition(Expression expression, Compiled compiled) {
    return expression.scope().size() > 2
        && Tuples.count(expression.sizes()) > LARGEST_PAIR
        && compiled.range().low() == 0
        && compiled.range().high() == 0;
  }

  /** A table gives exact bounds, and the true distance to an allowed sum. */
  private Compiled tabulated(Compiled compiled, int size) {
    limits.claim(size);
    double[] values = new double[size];
    long[] sum = new long[1];
    for (; sum[0] < size; sum[0]++) {
      values[(int) sum[0]] = compiled.operation().value(sum);
    }
    Lookup.Cells cells = new Lookup.Cells(values);
    Lookup table =
        new Lookup(List.of(new Lookup.Key(new Operation.Input(0), 0, size, false)), cells);
    Interval range = cells.bounds(0, size);
    return new Compiled(
        table,
        range,
        range.whole() ? 0 : compiled.places(),
        Arrays.stream(values).allMatch(value -> value > Double.NEGATIVE_INFINITY),
        0,
        compiled.inputs());
  }

  /** A hard function of two terms that move in opposite ways, with one run of forbidden sums. */
  private static @Nullable Structure order(
      Compiled compiled, Sums.Sum sum, List<Variable<?>> scope, Context context) {
    Interval range = compiled.range();
    if (scope.size() != 2
        || sum.positions().length != 2
        || !compiled.isTotal()
        || range.low() != 0
        || range.high() != 0) {
      return null;
    }
    List<Runs.Run> runs = Runs.of(compiled.operation(), sum.most(), 3);
    List<Runs.Run> forbidden =
        runs == null ? List.of() : runs.stream().filter(run -> run.value() != 0).toList();
    if (forbidden.size() != 1) {
      return null;
    }
    long[][] terms = new long[2][];
    terms[sum.positions()[0]] = sum.terms()[0];
    terms[sum.positions()[1]] = sum.terms()[1];
    // Both clocks begin at zero. The sum moves with the second less the first, or against it.
    long sign = terms[1][0] == 0 ? 1 : -1;
    long[] first = Arrays.stream(terms[0]).map(term -> sign * (terms[0][0] - term)).toArray();
    long[] second = Arrays.stream(terms[1]).map(term -> sign * (term - terms[1][0])).toArray();
    if (!neverFalls(first) || !neverFalls(second)) {
      return null;
    }
    long one = sign * (forbidden.get(0).from() - terms[0][0] - terms[1][0]);
    long other = sign * (forbidden.get(0).to() - terms[0][0] - terms[1][0]);
    long from = Math.min(one, other);
    long to = Math.max(one, other);
    long[] firstValues = Leaves.integers(scope.get(0), context);
    long[] secondValues = Leaves.integers(scope.get(1), context);
    if (firstValues != null && secondValues != null) {
      // Where the clocks keep step with the values, the values are the true times.
      long step = (firstValues[first.length - 1] - firstValues[0]) / first[first.length - 1];
      if (step > 0
          && keepsStep(first, firstValues, step)
          && keepsStep(second, secondValues, step)) {
        long origin = secondValues[0] - firstValues[0];
        return Structure.forbiddingLags(
            firstValues,
            secondValues,
            origin + step * (from - 1) + 1,
            origin + step * (to + 1) - 1);
      }
    }
    return Structure.forbiddingLags(first, second, from, to);
  }

  private static boolean keepsStep(long[] clock, long[] values, long step) {
    return IntStream.range(0, clock.length).allMatch(i -> values[i] - values[0] == step * clock[i]);
  }

  static boolean neverFalls(long[] row) {
    return IntStream.range(1, row.length).allMatch(i -> row[i - 1] <= row[i]);
  }
}
