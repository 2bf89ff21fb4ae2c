package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/**
 * Minimizes a sum with one value for each distinct term: of the values that add the same, only the
 * cheapest matters to the other positions. A capacity that most values leave alone has two a
 * position.
 */
final class GroupedMinimizer implements Minimizer {
  private final Minimizer inner;
  private final int[][] groups;
  private final long[][] cheapest;
  private final long[][] groupMinima;

  /** {@code inner} is over the {@code distinct} terms of each position, which are ascending. */
  GroupedMinimizer(long[][] terms, long[][] distinct, Minimizer inner) {
    this.inner = inner;
    groups = new int[terms.length][];
    Arrays.setAll(
        groups,
        i ->
            Arrays.stream(terms[i])
                .mapToInt(term -> Arrays.binarySearch(distinct[i], term))
                .toArray());
    cheapest = Arrays.stream(distinct).map(long[]::clone).toArray(long[][]::new);
    groupMinima = Arrays.stream(distinct).map(long[]::clone).toArray(long[][]::new);
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    group(addends);
    long checks = inner.minimize(cheapest, position, groupMinima[position]);
    spread(addends[position], position, minima);
    return checks;
  }

  @Override
  public long minimizeAll(long[][] addends, long[][] minima) {
    group(addends);
    long checks = inner.minimizeAll(cheapest, groupMinima);
    for (int position = 0; position < groups.length; position++) {
      spread(addends[position], position, minima[position]);
    }
    return checks;
  }

  private void group(long[][] addends) {
    for (int i = 0; i < groups.length; i++) {
      Arrays.fill(cheapest[i], INFINITY);
      for (int value = 0; value < groups[i].length; value++) {
        int group = groups[i][value];
        cheapest[i][group] = Math.min(cheapest[i][group], addends[i][value]);
      }
    }
  }

  private void spread(long[] addends, int position, long[] minima) {
    for (int value = 0; value < groups[position].length; value++) {
      int group = groups[position][value];
      long least = groupMinima[position][group];
      minima[value] =
          least == INFINITY
              ? INFINITY
              : Costs.addSigned(least - cheapest[position][group], addends[value]);
    }
  }
}
