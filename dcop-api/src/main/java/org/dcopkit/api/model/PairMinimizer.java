package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

/** The minimizer of a multiple of a binary table, which most functions are. */
final class PairMinimizer implements Minimizer {
  private final Table table;
  private final long factor;

  PairMinimizer(Table table, long factor) {
    this.table = table;
    this.factor = factor;
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    long[] own = addends[position];
    long[] other = addends[1 - position];
    int ownStride = table.stride(position);
    int otherStride = table.stride(1 - position);
    int others = table.sizes[1 - position];
    long checks = 0;
    for (int value = 0; value < table.sizes[position]; value++) {
      long least = INFINITY;
      for (int v = 0, index = value * ownStride;
          v < others && own[value] != INFINITY;
          v++, index += otherStride) {
        long cost = table.costs[index];
        if (other[v] != INFINITY) {
          checks++;
          least = Math.min(least, cost == INFINITY ? INFINITY : cost * factor + other[v]);
        }
      }
      minima[value] = Costs.addSigned(least, own[value]);
    }
    return checks;
  }
}
