package org.dcopkit.algorithms.reinforced;

import static org.dcopkit.api.model.Costs.INFINITY;

/** Arithmetic on beliefs, which have a number for each value, with the least at zero. */
final class Rows {
  /** A value that is in no solution: infinity, as a cast makes it. */
  static final float FORBIDDEN = (float) INFINITY;

  /**
   * Reinforcement makes beliefs grow without end; they stop here, so that no sum looks forbidden.
   */
  static final float LARGEST = 0x1p56f;

  /**
   * Keeps a damped zero from decaying into subnormal numbers, on which processors are very slow.
   */
  private static final float TINY = 0x1p-60f;

  private Rows() {}

  /**
   * Moves the row of {@code messages} at {@code first} towards {@code fresh}, less the least of
   * that.
   */
  static void damp(float[] messages, int first, float[] fresh, float damping) {
    float least = fresh[argMin(fresh)];
    for (int v = 0; v < fresh.length; v++) {
      float cost = fresh[v] - least;
      messages[first + v] =
          damping * messages[first + v] + (1 - damping) * (cost < LARGEST ? cost : LARGEST) + TINY;
    }
  }

  static int argMin(float[] row) {
    int best = 0;
    for (int v = 1; v < row.length; v++) {
      best = row[v] < row[best] ? v : best;
    }
    return best;
  }
}
