package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/**
 * How far the number of variables with certain values lies outside a band: the measure of {@link
 * SoftAmong} and {@link SoftAtMost}.
 */
final class Occurrences extends BandedSum {
  Occurrences(Symbols symbols, BitSet counted, int min, int max) {
    super(symbols.indicators(counted::get), new Band(min, max));
  }

  @Override
  public Optional<Minimizer> minimizer(long weight) {
    return Optional.of((addends, position, minima) -> minimize(weight, addends, position, minima));
  }

  /**
   * The cheapest way for k other positions to count is to switch the k for which that costs least,
   * so one sort gives the minimum for every k. As in Bessiere, Gutierrez and Meseguer, an
   * evaluation is one check.
   */
  private long minimize(long weight, long[][] addends, int position, long[] minima) {
    long[] switches = new long[terms.length];
    int switchable = 0;
    int forced = 0;
    long sum = 0;
    for (int i = 0; i < terms.length; i++) {
      if (i != position) {
        long out = cheapest(addends[i], terms[i], 0);
        long in = cheapest(addends[i], terms[i], 1);
        sum = Costs.addSigned(sum, out == INFINITY ? in : out);
        if (out == INFINITY) {
          forced++;
        } else if (in != INFINITY) {
          switches[switchable++] = in - out;
        }
      }
    }
    Arrays.sort(switches, 0, switchable);
    long[] best = {INFINITY, INFINITY};
    for (int k = 0; k <= switchable; k++) {
      for (int own = 0; own < 2; own++) {
        int count = forced + k + own;
        long cost = Costs.multiply(weight, band.violation(count, count));
        best[own] = Math.min(best[own], Costs.addSigned(sum, cost));
      }
      sum = Costs.addSigned(sum, switches[k]);
    }
    for (int value = 0; value < terms[position].length; value++) {
      minima[value] = Costs.addSigned(best[(int) terms[position][value]], addends[position][value]);
    }
    return 1;
  }

  private static long cheapest(long[] addends, long[] terms, long term) {
    long least = INFINITY;
    for (int value = 0; value < terms.length; value++) {
      if (terms[value] == term) {
        least = Math.min(least, addends[value]);
      }
    }
    return least;
  }
}
