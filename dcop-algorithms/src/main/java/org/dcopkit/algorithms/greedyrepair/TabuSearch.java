package org.dcopkit.algorithms.greedyrepair;

import java.util.random.RandomGenerator;

/**
 * Tabu search: the best of all moves is made, even for the worse, and its variable then rests for a
 * while unless moving it would beat the best so far. Where costs differ widely cheap moves never
 * run out, so a search that stalls goes back to its best values and is kicked: some variables rest
 * on random values while the others adapt. The turn ends on the best values that it met.
 */
final class TabuSearch {
  private static final int LONGEST_REST = 10;

  /** Iterations without an improvement before a kick. */
  private static final int STALL = 20;

  private static final int MOST_KICKS = 6;

  private final Landscape landscape;
  private final RandomGenerator random;
  private final long[] restsUntil;
  private long iteration;
  private long flips;

  /** How much worse the present values are than the best. */
  private double excess;

  private TabuSearch(Landscape landscape) {
    this.landscape = landscape;
    random = landscape.random();
    restsUntil = new long[landscape.variableCount()];
  }

  static void improve(Landscape landscape) {
    new TabuSearch(landscape).search();
  }

  private void search() {
    for (int stalled = 0; flips++ < landscape.flips(); iteration++) {
      stalled = makeBestMove() ? 0 : stalled + 1;
      if (stalled == STALL) {
        stalled = 0;
        landscape.returnToKept();
        excess = 0;
        for (int kicks = random.nextInt(MOST_KICKS); kicks >= 0; kicks--) {
          int variable = random.nextInt(restsUntil.length);
          move(variable, random.nextInt(landscape.size(variable)), STALL / 2);
        }
      }
    }
    landscape.returnToKept();
  }

  /** Tells whether it beat the best so far. */
  private boolean makeBestMove() {
    int chosen = -1;
    int chosenValue = 0;
    int ties = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int variable = 0; variable < restsUntil.length; variable++) {
      int present = landscape.value(variable);
      int size = landscape.size(variable);
      double bar = restsUntil[variable] <= iteration ? Double.POSITIVE_INFINITY : -excess;
      flips += size - 1;
      for (int value = 0; value < size; value++) {
        double delta = value == present ? bar : landscape.delta(variable, value);
        if (delta <= least && delta < bar) {
          ties = delta < least ? 1 : ties + 1;
          least = delta;
          if (ties == 1 || random.nextInt(ties) == 0) {
            chosen = variable;
            chosenValue = value;
          }
        }
      }
    }
    int longestRest = Math.min(LONGEST_REST, restsUntil.length);
    return chosen >= 0 && move(chosen, chosenValue, 1 + random.nextInt(longestRest));
  }

  private boolean move(int variable, int value, int rest) {
    double after = excess + landscape.delta(variable, value);
    landscape.move(variable, value);
    restsUntil[variable] = iteration + 1 + rest;
    boolean kept = landscape.keep();
    excess = kept ? 0 : Math.max(0, after);
    return kept && after < 0;
  }
}
