package org.dcopkit.algorithms.guided;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tuples;
import org.jspecify.annotations.Nullable;

/**
 * Some tables of one node, to be summed and minimized over its variable without ever storing the
 * sum.
 */
final class MiniBucket {
  /** The other variables, from the highest. */
  int[] scope = new int[0];

  long work;
  private final LocalView view;
  private final NodeContext context;
  private final List<Table> tables = new ArrayList<>();

  MiniBucket(LocalView view, NodeContext context) {
    this.view = view;
    this.context = context;
  }

  /** The entries of the result. */
  long entries() {
    return Tuples.count(sizes());
  }

  /** The entries of the result if it had this table too. */
  long entriesWith(Table table) {
    long entries = entries();
    for (int i = 0; i < table.arity(); i++) {
      if (table.variable(i) != view.id() && indexOf(table.variable(i)) < 0) {
        entries = Costs.multiply(entries, table.size(i));
      }
    }
    return entries;
  }

  void add(Table table) {
    tables.add(table);
    scope =
        IntStream.concat(Arrays.stream(scope), Arrays.stream(table.scope()))
            .filter(variable -> variable != view.id())
            .distinct()
            .boxed()
            .sorted(Comparator.comparingInt(view.position()::rank))
            .mapToInt(variable -> variable)
            .toArray();
  }

  boolean has(Table table) {
    return tables.contains(table);
  }

  /** The least sum for each own value, with the belief about the scope added if there is one. */
  long[] marginal(long @Nullable [] belief) {
    long[] least = new long[view.size()];
    Arrays.fill(least, INFINITY);
    walk(
        (sums, tuple, index) -> {
          long rest = belief == null ? 0 : belief[index];
          for (int v = 0; v < least.length; v++) {
            least[v] = Math.min(least[v], Costs.add(sums[v], rest));
          }
        });
    return least;
  }

  /** For each tuple of the scope, the least shifted sum over the own values. */
  long[] eliminate(long[] shift) {
    long[] costs = new long[(int) entries()];
    walk(
        (sums, tuple, index) -> {
          long least = INFINITY;
          for (int v = 0; v < shift.length; v++) {
            least = Math.min(least, Costs.addSigned(sums[v], shift[v]));
          }
          costs[index] = least;
        });
    return costs;
  }

  /**
   * For each tuple of some of its tables, the least that the others, the shift and the belief add.
   */
  long[][] rests(List<Table> askers, long[] shift, long @Nullable [] belief) {
    Reader[] readers = askers.stream().map(Reader::new).toArray(Reader[]::new);
    long[][] rests =
        askers.stream().map(table -> new long[(int) table.tupleCount()]).toArray(long[][]::new);
    Arrays.stream(rests).forEach(rest -> Arrays.fill(rest, INFINITY));
    walk(
        (sums, tuple, index) -> {
          long above = belief == null ? 0 : belief[index];
          for (int r = 0; r < readers.length && above != INFINITY; r++) {
            for (int v = 0, cell = readers[r].first(tuple);
                v < shift.length;
                v++, cell += readers[r].ownStride) {
              if (sums[v] != INFINITY && shift[v] != INFINITY) {
                rests[r][cell] =
                    Math.min(
                        rests[r][cell], sums[v] - readers[r].table.at(cell) + shift[v] + above);
              }
            }
          }
        });
    return rests;
  }

  private interface Row {
    void take(long[] sums, int[] tuple, int index);
  }

  /** A table joins the running sum at the last of its variables, so most are read seldom. */
  private void walk(Row row) {
    long[] start = new long[view.size()];
    int[] sizes = sizes();
    Reader[][] byLevel = new Reader[scope.length + 1][];
    List<Reader> readers = tables.stream().map(Reader::new).toList();
    Arrays.setAll(
        byLevel,
        level -> readers.stream().filter(reader -> reader.level == level).toArray(Reader[]::new));
    long[][] buffers = new long[byLevel.length][start.length];
    long[][] sums = new long[byLevel.length][];
    int[] tuple = new int[scope.length];
    int count = (int) entries();
    long checks = 0;
    for (int index = 0, from = 0; index < count; index++) {
      for (int level = from; level < byLevel.length; level++) {
        long[] sum = level == 0 ? start : sums[level - 1];
        for (Reader reader : byLevel[level]) {
          reader.add(tuple, sum, buffers[level]);
          sum = buffers[level];
          checks += start.length;
        }
        sums[level] = sum;
      }
      row.take(sums[scope.length], tuple, index);
      for (from = scope.length; from > 0 && ++tuple[from - 1] == sizes[from - 1]; from--) {
        tuple[from - 1] = 0;
      }
      if (checks > 1 << 16 || index == count - 1) {
        context.countChecks(checks);
        work += checks;
        checks = 0;
      }
    }
  }

  private int[] sizes() {
    return Arrays.stream(scope).map(view::size).toArray();
  }

  private int indexOf(int variable) {
    for (int i = 0; i < scope.length; i++) {
      if (scope[i] == variable) {
        return i;
      }
    }
    return -1;
  }

  private final class Reader {
    final Table table;
    final int[] slots;
    final int[] strides;
    final int ownStride;
    final int level;

    Reader(Table table) {
      this.table = table;
      int[] others =
          IntStream.range(0, table.arity()).filter(i -> table.variable(i) != view.id()).toArray();
      slots = Arrays.stream(others).map(i -> indexOf(table.variable(i))).toArray();
      strides = Arrays.stream(others).map(table::stride).toArray();
      ownStride = table.stride(table.positionOf(view.id()));
      level = Arrays.stream(slots).max().orElse(-1) + 1;
    }

    int first(int[] tuple) {
      int index = 0;
      for (int i = 0; i < slots.length; i++) {
        index += tuple[slots[i]] * strides[i];
      }
      return index;
    }

    void add(int[] tuple, long[] sum, long[] into) {
      int index = first(tuple);
      for (int v = 0; v < into.length; v++, index += ownStride) {
        into[v] = Costs.add(sum[v], table.at(index));
      }
    }
  }
}
