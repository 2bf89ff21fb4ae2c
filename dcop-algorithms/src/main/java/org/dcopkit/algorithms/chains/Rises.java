package org.dcopkit.algorithms.chains;

import java.util.Arrays;

/**
 * How much the uphill moves that the agents have tried of late would add to the energy, counted by
 * powers of two. This gives the temperature a scale, whatever the units of the costs.
 */
final class Rises {
  /** The first class begins at two to this power. */
  private static final int LEAST_EXPONENT = -4;

  static final int CLASSES = 64;

  /** About so many of the latest moves count. */
  private static final double REMEMBERED = 20_000;

  /** Fewer moves than this tell little. */
  private static final double FEWEST = 50;

  /** The steps between the temperatures that are tried. */
  private static final double STEP = 1.1;

  private final double[] counts = new double[CLASSES];

  static int classOf(double rise) {
    return Math.max(0, Math.min(CLASSES - 1, Math.getExponent(rise) - LEAST_EXPONENT));
  }

  /** Takes in counts by class, of which the last may be left out. */
  void add(int[] more) {
    double kept = REMEMBERED / (REMEMBERED + Arrays.stream(more).sum());
    Arrays.setAll(counts, at -> kept * counts[at] + (at < more.length ? more[at] : 0));
  }

  boolean areKnown() {
    return Arrays.stream(counts).sum() >= FEWEST;
  }

  /** The temperature at which this share of the moves would be accepted; 1 if there are none. */
  double temperature(double share) {
    double wanted = share * Arrays.stream(counts).sum();
    double temperature = wanted == 0 ? 1 : Math.scalb(share, LEAST_EXPONENT);
    while (accepted(temperature) < wanted) {
      temperature *= STEP;
    }
    return temperature;
  }

  /** A rise that this share of the moves do not exceed. */
  double quantile(double share) {
    double left = share * Arrays.stream(counts).sum();
    int at = 0;
    while (at < CLASSES - 1 && left > counts[at]) {
      left -= counts[at++];
    }
    return typical(at);
  }

  private static double typical(int at) {
    return Math.scalb(Math.sqrt(2), at + LEAST_EXPONENT);
  }

  private double accepted(double temperature) {
    double accepted = 0;
    for (int at = 0; at < CLASSES; at++) {
      accepted += counts[at] == 0 ? 0 : counts[at] * StrictMath.exp(-typical(at) / temperature);
    }
    return accepted;
  }
}
