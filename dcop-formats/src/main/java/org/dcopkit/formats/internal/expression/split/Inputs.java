package org.dcopkit.formats.internal.expression.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.expression.split.Operation.Weighted;

/**
 * The inputs of one compiled expression, each a sum of one term for each of some variables. Sums
 * that differ only by a constant and a factor share an input.
 */
final class Inputs {
  /** The terms of a variable in a sum. */
  private record Row(int position, long[] terms) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Row row
          && position == row.position
          && Arrays.equals(terms, row.terms);
    }

    @Override
    public int hashCode() {
      return 31 * position + Arrays.hashCode(terms);
    }
  }

  private final Map<Integer, Integer> positions = new HashMap<>();
  private final Map<List<Row>, Integer> indices = new HashMap<>();
  final List<Sums.Sum> sums = new ArrayList<>();
  private long[] low = new long[1];
  private long[] high = new long[1];

  Inputs(List<Variable<?>> scope) {
    scope.forEach(variable -> positions.put(variable.index(), positions.size()));
  }

  /** What an operation may give for any values of the variables. */
  Interval bounds(Operation operation) {
    return operation.bounds(low, high);
  }

  /** The sum of these terms and a constant, which is well within the exact integers of a double. */
  Compiled sum(List<Variable<?>> variables, List<long[]> terms, long constant) {
    long divisor = 0;
    for (long[] row : terms) {
      divisor = Arrays.stream(row).map(term -> term - row[0]).reduce(divisor, Costs::gcd);
    }
    if (divisor == 0) {
      return constant(constant + terms.stream().mapToLong(row -> row[0]).sum());
    }
    long factor = indices.containsKey(rows(variables, terms, -divisor)) ? -divisor : divisor;
    long base = terms.stream().mapToLong(row -> base(row, factor)).sum();
    int index = indices.computeIfAbsent(rows(variables, terms, factor), this::add);
    Weighted.Term term = new Weighted.Term((double) factor, new Operation.Input(index));
    Operation sum = new Weighted((double) (constant + base), List.of(term));
    BitSet read = new BitSet();
    read.set(index);
    return new Compiled(sum, bounds(sum), 0, true, 0, read);
  }

  Compiled constant(long value) {
    return Compiled.of(Weighted.of((double) value), this, List.of(), Math::max);
  }

  /** New inputs, of which the first are some of these. */
  Inputs keeping(BitSet kept) {
    Inputs fewer = new Inputs(List.of());
    fewer.positions.putAll(positions);
    indices.entrySet().stream()
        .filter(entry -> kept.get(entry.getValue()))
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> fewer.indices.put(entry.getKey(), fewer.add(entry.getKey())));
    return fewer;
  }

  /** The index of a variable's value. */
  Compiled index(Variable<?> variable) {
    long[] places = IntStream.range(0, variable.size()).asLongStream().toArray();
    return sum(List.of(variable), List.of(places), 0);
  }

  /** Each row counts from zero in units of the factor, and a constant one is left out. */
  private List<Row> rows(List<Variable<?>> variables, List<long[]> terms, long factor) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      long base = base(terms.get(i), factor);
      long[] row = Arrays.stream(terms.get(i)).map(term -> (term - base) / factor).toArray();
      if (Arrays.stream(row).anyMatch(term -> term != 0)) {
        rows.add(new Row(positions.getOrDefault(variables.get(i).index(), -1), row));
      }
    }
    return rows;
  }

  private int add(List<Row> rows) {
    Sums.Sum sum =
        new Sums.Sum(
            rows.stream().mapToInt(Row::position).toArray(),
            rows.stream().map(Row::terms).toArray(long[][]::new));
    if (sums.size() == low.length) {
      low = Arrays.copyOf(low, 2 * low.length);
      high = Arrays.copyOf(high, low.length);
    }
    high[sums.size()] = sum.most();
    sums.add(sum);
    return sums.size() - 1;
  }

  private static long base(long[] row, long factor) {
    return (factor > 0 ? Arrays.stream(row).min() : Arrays.stream(row).max()).orElseThrow();
  }
}
