package org.dcopkit.algorithms.disdbnb;

import org.dcopkit.api.model.Costs;

/** Adds up rows by their open variable: each such variable costs at least its cheapest value. */
final class Rows {
  private final long[][] sums;
  private final boolean[] isUsed;
  private final int[] used;
  private int count;

  Rows(int variables) {
    sums = new long[variables][];
    isUsed = new boolean[variables];
    used = new int[variables];
  }

  void add(Entry entry) {
    int open = entry.open();
    long[] row = entry.costs();
    if (sums[open] == null) {
      sums[open] = new long[row.length];
    }
    long[] sum = sums[open];
    if (isUsed[open]) {
      for (int value = 0; value < row.length; value++) {
        sum[value] = Costs.add(sum[value], row[value]);
      }
    } else {
      isUsed[open] = true;
      used[count++] = open;
      System.arraycopy(row, 0, sum, 0, row.length);
    }
  }

  long total() {
    long total = 0;
    for (int i = 0; i < count; i++) {
      total = Costs.add(total, Costs.min(sums[used[i]]));
    }
    return total;
  }

  void clear() {
    while (count > 0) {
      isUsed[used[--count]] = false;
    }
  }
}
