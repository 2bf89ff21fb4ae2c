package org.dcopkit.algorithms.maxsum;

import java.util.Arrays;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tuples;

/** A factor whose costs are stored. */
final class TableFactor extends Factor {
  private final Table table;
  private final int[] strides;

  TableFactor(Table table, int variable) {
    super(table, variable);
    this.table = table;
    strides = new int[table.arity()];
    Arrays.setAll(strides, table::stride);
  }

  @Override
  long marginal(int[] held, double[] into) {
    Arrays.fill(into, Double.POSITIVE_INFINITY);
    return strides.length == 2 ? ofPair(held[1 - own], into) : ofAny(held, into);
  }

  private long ofPair(int held, double[] into) {
    int stride = strides[1 - own];
    if (held != FREE) {
      return relax(held * stride, 0, into);
    }
    double[] message = incoming[1 - own];
    int favourite = 0;
    while (favourite < message.length - 1 && message[favourite] > 0) {
      favourite++;
    }
    long checks = relax(favourite * stride, message[favourite], into);
    double worst = 0;
    for (double cost : into) {
      worst = Math.max(worst, cost);
    }
    for (int value = 0; value < message.length; value++) {
      // No cost is negative, so a value whose message alone is that dear cannot lower a minimum.
      if (message[value] < worst && value != favourite) {
        checks += relax(value * stride, message[value], into);
      }
    }
    return checks;
  }

  private long ofAny(int[] held, double[] into) {
    int[] sizes = table.sizes();
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = i == own || held[i] != FREE ? 1 : sizes[i];
    }
    int[] tuple = new int[sizes.length];
    long checks = 0;
    do {
      int index = 0;
      double sum = 0;
      for (int i = 0; i < tuple.length; i++) {
        if (i != own) {
          index += strides[i] * (held[i] == FREE ? tuple[i] : held[i]);
          sum += held[i] == FREE ? incoming[i][tuple[i]] : 0;
        }
      }
      checks += relax(index, sum, into);
    } while (Tuples.next(tuple, sizes));
    return checks;
  }

  /** Lowers the minima to one row of the table plus {@code addend}. */
  private int relax(int first, double addend, double[] into) {
    int stride = strides[own];
    for (int value = 0, index = first; value < into.length; value++, index += stride) {
      into[value] = Math.min(into[value], real(table.at(index)) + addend);
    }
    return into.length;
  }
}
