package org.dcopkit.api.model;

import java.util.List;
import java.util.function.LongConsumer;

/**
 * Joins functions and minimizes one variable out of their sum in a single pass, without ever
 * holding the join. An instance is what remains of it: the variable's best value for each tuple of
 * the others, in a few bits each.
 */
public final class Elimination {
  /** The most tuples that the result may have. */
  public static final int MOST_TUPLES = Integer.MAX_VALUE - 8;

  private static final int CHECKS_PER_REPORT = 1 << 16;

  private final int[] sizes;
  private final int bits;
  private final long[] choices;

  private Elimination(int[] sizes, int size, int tuples) {
    this.sizes = sizes.clone();
    bits = bits(size);
    choices = new long[(int) (bytes(tuples, size) / Long.BYTES)];
  }

  /**
   * Eliminates {@code variable}, of domain size {@code size}. It is fastest if the large tables
   * list their variables in the order of {@code scope}, with {@code variable} last.
   *
   * @param functions each over some of {@code scope} and {@code variable}
   * @param minima receives the least sum for each tuple of {@code scope}, in the order of {@link
   *     Tuples}
   * @param checks is told of the work as it goes, and may throw to end it
   */
  public static Elimination of(
      List<? extends CostFunction> functions,
      int variable,
      int size,
      int[] scope,
      int[] sizes,
      long[] minima,
      LongConsumer checks) {
    if (scope.length != sizes.length || minima.length != Tuples.count(sizes)) {
      throw new IllegalArgumentException(
          minima.length + " minima for " + Tuples.count(sizes) + " tuples");
    }
    JoinRow[][] levels = JoinRow.byLevel(functions, variable, scope, sizes);
    Elimination result = new Elimination(sizes, size, minima.length);
    // sums[k] adds up the functions that the first k variables decide, so a step of the odometer
    // reads only the functions that it changes.
    long[][] sums = new long[levels.length][];
    for (int level = 0; level < sums.length; level++) {
      sums[level] = level > 0 && levels[level].length == 0 ? sums[level - 1] : new long[size];
    }
    long[] zeros = new long[size];
    long[] total = sums[scope.length];
    int[] tuple = new int[scope.length];
    long work = 0;
    long counted = 0;
    for (int cell = 0, from = 0; cell < minima.length; cell++) {
      for (int level = from; level < levels.length; level++) {
        long[] before = level == 0 ? zeros : sums[level - 1];
        for (JoinRow row : levels[level]) {
          row.add(tuple, from, before, sums[level]);
          before = sums[level];
          counted += size;
        }
      }
      minima[cell] = result.choose(cell, total);
      for (from = tuple.length; from > 0 && ++tuple[from - 1] == sizes[from - 1]; from--) {
        tuple[from - 1] = 0;
      }
      work += size;
      if (work + counted >= CHECKS_PER_REPORT) {
        checks.accept(counted);
        work = 0;
        counted = 0;
      }
    }
    checks.accept(counted);
    return result;
  }

  /** The memory that an instance keeps, for so many tuples and a variable of this domain size. */
  public static long bytes(int tuples, int size) {
    return ((long) tuples * bits(size) + Long.SIZE - 1) / Long.SIZE * Long.BYTES;
  }

  /** The first value at which the sum is least, given a tuple of the scope. */
  public int bestValue(int[] tuple) {
    long at = (long) Tuples.index(tuple, sizes) * bits;
    return (int) ((choices[(int) (at >>> 6)] >>> (at & 63)) & ((1L << bits) - 1));
  }

  private long choose(int cell, long[] sums) {
    long least = sums[0];
    long value = 0;
    for (int other = 1; other < sums.length; other++) {
      // Masks in place of a branch that no processor could predict.
      long difference = sums[other] - least;
      long isLess = difference >> 63;
      least += difference & isLess;
      value += (other - value) & isLess;
    }
    long at = (long) cell * bits;
    choices[(int) (at >>> 6)] |= value << (at & 63);
    return least;
  }

  /** A power of two, so that no value straddles two words. */
  private static int bits(int size) {
    int needed = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(size - 1));
    return Integer.highestOneBit(2 * needed - 1);
  }
}
