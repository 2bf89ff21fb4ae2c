package org.dcopkit.algorithms.lns;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import org.dcopkit.algorithms.lns.LnsMessage.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the unassigned members while one step changes them. Rows that were sent are copied.
 */
final class Rows {
  final @Nullable Row[] rows;

  /** The cost so far, with the least cost of every row projected onto it. */
  long bound;

  /** The rows of a message, less the one at {@code assigned}, if that is not negative. */
  Rows(@Nullable Row[] sent, int assigned, long bound) {
    this.rows = sent.clone();
    this.bound = bound;
    if (assigned >= 0) {
      rows[assigned] = null;
    }
  }

  /** Adds costs, indexed by value, to a row if it is still there. Returns the checks made. */
  int add(int slot, long[] addends) {
    Row row = rows[slot];
    if (row == null) {
      return 0;
    }
    int[] values = row.values();
    long[] costs = new long[values.length];
    int best = 0;
    long least = INFINITY;
    for (int i = 0; i < costs.length; i++) {
      costs[i] = row.costs()[i] + addends[values[i]];
      if (costs[i] < least) {
        least = costs[i];
        best = i;
      }
    }
    for (int i = 0; least > 0 && i < costs.length; i++) {
      costs[i] -= least;
    }
    if (best > 0) {
      values = values.clone();
      values[best] = values[0];
      values[0] = row.values()[best];
      costs[best] = costs[0];
      costs[0] = 0;
    }
    bound += least;
    rows[slot] = new Row(values, costs, row.present(), row.strength());
    return costs.length;
  }

  /**
   * Removes the values that would reach the limit, and returns the slot with the fewest values for
   * the strength of its links; -1 if all are assigned.
   */
  int pruneAndChoose(long limit) {
    long slack = limit - bound;
    int chosen = -1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < rows.length; slot++) {
      Row row = rows[slot];
      if (row != null) {
        int left = 0;
        for (long cost : row.costs()) {
          left += cost < slack ? 1 : 0;
        }
        if (left < row.costs().length) {
          rows[slot] = below(row, slack, left);
        }
        double ratio = left / (row.strength() + 1e-3);
        if (ratio < fewest) {
          fewest = ratio;
          chosen = slot;
        }
      }
    }
    return chosen;
  }

  /** A whole row, less the member's present value if it has another. */
  static Row withoutPresent(Row row) {
    int[] values =
        Arrays.stream(row.values())
            .filter(value -> value != row.present() || row.values().length == 1)
            .toArray();
    return new Row(
        values,
        Arrays.stream(values).mapToLong(value -> row.costs()[value]).toArray(),
        row.present(),
        row.strength());
  }

  private static Row below(Row row, long slack, int count) {
    int[] values = new int[count];
    long[] costs = new long[count];
    for (int i = 0, kept = 0; kept < count; i++) {
      values[kept] = row.values()[i];
      costs[kept] = row.costs()[i];
      kept += costs[kept] < slack ? 1 : 0;
    }
    return new Row(values, costs, row.present(), row.strength());
  }
}
