package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;

/** The generic minimizer: it visits every tuple whose values are all still there. */
final class Enumerator implements Minimizer {
  private final CostFunction function;
  private final long factor;

  /** A minimizer of {@code factor} times the function. */
  Enumerator(CostFunction function, long factor) {
    this.function = function;
    this.factor = factor;
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    long[][] wanted = new long[addends.length][];
    wanted[position] = minima;
    return walk(addends, position, position + 1, wanted);
  }

  @Override
  public long minimizeAll(long[][] addends, long[][] minima) {
    return addends.length == 0 ? 0 : walk(addends, 0, addends.length, minima);
  }

  private long walk(long[][] addends, int from, int to, long[][] minima) {
    int arity = function.arity();
    for (int position = from; position < to; position++) {
      Arrays.fill(minima[position], 0, function.size(position), INFINITY);
    }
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
          long total = Costs.addSigned(Costs.multiply(factor, function.cost(tuple)), sum);
          for (int position = from; position < to; position++) {
            minima[position][tuple[position]] = Math.min(minima[position][tuple[position]], total);
          }
        }
      }
    }
    return checks;
  }
}
