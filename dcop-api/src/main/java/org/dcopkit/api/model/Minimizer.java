package org.dcopkit.api.model;

import java.util.Arrays;

/**
 * Minimizes one function under unary cost shifts: the step behind projection, lower bounds and
 * factor messages. An instance belongs to one node and may keep work from call to call.
 */
@FunctionalInterface
public interface Minimizer {
  /**
   * Sets {@code minima[v]} to the least of {@code cost(t) + Σ addends[i][t[i]]} over the tuples
   * {@code t} with {@code t[position] == v}, or to infinity if every such sum is infinite.
   *
   * @param addends by position and value; may be negative; infinity removes a value; not changed
   * @return the work done, in constraint checks
   */
  long minimize(long[][] addends, int position, long[] minima);

  /**
   * Does what {@link #minimize} does for every position, into {@code minima[position]}. Override it
   * where the positions can share work.
   */
  default long minimizeAll(long[][] addends, long[][] minima) {
    long checks = 0;
    for (int position = 0; position < addends.length; position++) {
      checks += minimize(addends, position, minima[position]);
    }
    return checks;
  }

  /** Addends of zero for every value of a function. */
  static long[][] zeros(CostFunction function) {
    long[][] addends = new long[function.arity()][];
    Arrays.setAll(addends, i -> new long[function.size(i)]);
    return addends;
  }
}
