package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;

/** The generic minimizer: it visits every tuple whose values are all still there. */
final class Enumerator implements Minimizer {
  private final CostFunction function;

  Enumerator(CostFunction function) {
    this.function = function;
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    int arity = function.arity();
    Arrays.fill(minima, 0, function.size(position), INFINITY);
    int[] tuple = new int[arity];
    long[] sums = new long[arity];
    long checks = 0;
    tuple[0] = -1;
    for (int i = 0; i >= 0; ) {
      if (++tuple[i] == function.size(i)) {
        i--;
      } else if (addends[i][tuple[i]] != INFINITY) {
        long sum = sums[i] + addends[i][tuple[i]];
        if (i < arity - 1) {
          sums[++i] = sum;
          tuple[i] = -1;
        } else {
          checks++;
          int value = tuple[position];
          minima[value] = Math.min(minima[value], Costs.addSigned(function.cost(tuple), sum));
        }
      }
    }
    return checks;
  }
}
