package org.dcopkit.formats.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.CostScale;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.SparseTable;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tuples;

/** Reads the functions of a problem back as a writer needs them. */
public final class Tables {
  /** The most tuples that a writer lists for a function that is not a table. */
  public static final int MOST_EXPANDED = 1 << 22;

  /** Takes a tuple of value indices, which it must not keep, and its internal cost. */
  public interface Row {
    void accept(int[] tuple, long cost) throws IOException;
  }

  private Tables() {}

  /** The cost that is best left unlisted: a sparse table's own default, else a frequent one. */
  public static long usualCost(CostFunction function) {
    if (function instanceof SparseTable sparse) {
      return sparse.defaultCost();
    }
    checkSize(function);
    Map<Long, Integer> counts = new TreeMap<>();
    int[] sizes = function.sizes();
    int[] tuple = new int[sizes.length];
    do {
      long cost = function.cost(tuple);
      if (counts.size() < 64 || cost == 0 || cost == INFINITY || counts.containsKey(cost)) {
        counts.merge(cost, 1, Integer::sum);
      }
    } while (Tuples.next(tuple, sizes));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Passes the tuples whose cost is not {@code usual}, in order. */
  public static void forEachUnusual(CostFunction function, long usual, Row row) throws IOException {
    if (function instanceof SparseTable sparse && usual == sparse.defaultCost()) {
      List<int[]> listed = new ArrayList<>();
      sparse.forEachListed((tuple, cost) -> listed.add(tuple));
      for (int[] tuple : listed) {
        if (sparse.cost(tuple) != usual) {
          row.accept(tuple, sparse.cost(tuple));
        }
      }
      return;
    }
    checkSize(function);
    int[] sizes = function.sizes();
    int[] tuple = new int[sizes.length];
    do {
      long cost = function.cost(tuple);
      if (cost != usual) {
        row.accept(tuple, cost);
      }
    } while (Tuples.next(tuple, sizes));
  }

  /** The number of tuples whose cost is not {@code usual}. */
  public static long countUnusual(CostFunction function, long usual) throws IOException {
    long[] count = {0};
    forEachUnusual(function, usual, (tuple, cost) -> count[0]++);
    return count[0];
  }

  /** A finite internal cost in the user's units, without the problem's offset. */
  public static String amount(long cost, CostScale scale) {
    long signed = scale.maximize() ? -cost : cost;
    return scale.decimals() == 0
        ? Long.toString(signed)
        : Numbers.plain(BigDecimal.valueOf(signed, scale.decimals()));
  }

  private static void checkSize(CostFunction function) {
    if (!(function instanceof Table) && function.tupleCount() > MOST_EXPANDED) {
      throw new InputException(
          "this format needs a table for %s over %d variables, which passes the limit of %d tuples"
              .formatted(
                  function instanceof Global global ? global.name() : "a constraint",
                  function.arity(),
                  MOST_EXPANDED));
    }
  }
}
