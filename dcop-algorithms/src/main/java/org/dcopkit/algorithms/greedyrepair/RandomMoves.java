package org.dcopkit.algorithms.greedyrepair;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.random.RandomGenerator;
import org.dcopkit.api.model.CostFunction;

/** The local steps that draw one move at a time, and make it or not. */
final class RandomMoves {
  /**
   * The last temperature, as a share of the largest cost of the lightest function; but not below
   * FROZEN.
   */
  private static final double COLD = 0.02;

  private static final double FROZEN = 0.1;

  /** A move worse by more temperatures than this has too little chance to draw lots for. */
  private static final double HOPELESS = 12;

  private static final int FLIPS_PER_TEMPERATURE = 1024;

  private RandomMoves() {}

  /** Hill-climbing: every move that is no worse is made. Tells whether any was better. */
  static boolean climb(Landscape landscape) {
    return walk(landscape, landscape.flips(), 0);
  }

  /**
   * Simulated annealing. It cools over the whole try, not within each turn, from the largest cost
   * of any function. It cools slowly at first, while the dearest choices are made.
   */
  static void anneal(Landscape landscape) {
    long heaviest = 1;
    long lightest = INFINITY;
    for (CostFunction function : landscape.functions()) {
      if (function.maximum() > 0) {
        heaviest = Math.max(heaviest, function.maximum());
        lightest = Math.min(lightest, function.maximum());
      }
    }
    double hot = (double) heaviest;
    double cold = Math.max(FROZEN, COLD * Math.min(lightest, heaviest));
    for (long done = 0; done < landscape.flips(); done += FLIPS_PER_TEMPERATURE) {
      double progress = landscape.progress(done);
      double temperature = hot * StrictMath.pow(cold / hot, progress * progress);
      walk(landscape, Math.min(FLIPS_PER_TEMPERATURE, landscape.flips() - done), temperature);
    }
  }

  private static boolean walk(Landscape landscape, long flips, double temperature) {
    RandomGenerator random = landscape.random();
    int count = landscape.variableCount();
    double hopeless = HOPELESS * temperature;
    boolean improved = false;
    for (int left = (int) flips; left > 0; left--) {
      // One draw gives both the variable and one of its other values.
      long bits = random.nextLong();
      int variable = (int) (((bits >>> 32) * count) >>> 32);
      int others = landscape.size(variable) - 1;
      if (others == 0) {
        continue;
      }
      int value = (int) (((bits & 0xFFFFFFFFL) * others) >>> 32);
      value += (landscape.value(variable) - value - 1) >>> 31;
      double delta = landscape.delta(variable, value);
      if (delta <= hopeless
          && (delta <= 0 || random.nextDouble() < StrictMath.exp(-delta / temperature))) {
        landscape.move(variable, value);
        improved |= delta < 0;
      }
    }
    return improved;
  }
}
