package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Random;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.api.model.Tuples;

/** Drives one minimizer as a propagator would, and compares each answer with enumeration. */
final class ShiftWalk {
  private static final int STEPS = 25;

  private final GlobalSample sample;
  private final Random random;
  private final Global global;
  private final long[][] addends;

  /** No addend is further from zero, so that sums of them stay within a problem's range. */
  private final long reach;

  ShiftWalk(GlobalSample sample, Random random) {
    this.sample = sample;
    this.random = random;
    global = sample.global();
    addends = Minimizer.zeros(global);
    long widest = Costs.MAX_TOTAL / global.arity();
    long usual = global.weight() == INFINITY ? 9 : 3 + 2 * global.weight();
    reach = random.nextInt(8) == 0 ? widest : Math.min(widest, usual);
  }

  void run() {
    Minimizer minimizer = global.minimizer().orElseThrow();
    for (int step = 0; step < STEPS; step++) {
      int position = random.nextInt(global.arity());
      String given = Arrays.deepToString(addends);
      long[] minima = new long[global.size(position)];
      Arrays.fill(minima, -1);
      long checks = minimizer.minimize(addends, position, minima);
      sample.require(given.equals(Arrays.deepToString(addends)), () -> "it changed the addends");
      sample.require(checks >= 0, () -> "it counted " + checks + " checks");
      long[] expected = enumerate(position);
      int call = step + 1;
      sample.require(
          Arrays.equals(minima, expected),
          () ->
              "call %d, at position %d under the addends %s, gave the minima %s, not %s"
                  .formatted(
                      call, position, given, Arrays.toString(minima), Arrays.toString(expected)));
      change(position, minima);
    }
  }

  private void change(int position, long[] minima) {
    long[] row = addends[random.nextInt(addends.length)];
    switch (random.nextInt(8)) {
      case 0, 1 -> Arrays.setAll(addends[position], v -> project(addends[position][v], minima[v]));
      case 2, 3 -> row[random.nextInt(row.length)] = INFINITY;
      case 4 -> row[random.nextInt(row.length)] = shift();
      case 5, 6 -> Arrays.setAll(row, unused -> shift());
      default -> Arrays.stream(addends).forEach(each -> Arrays.setAll(each, unused -> shift()));
    }
  }

  /** A value without support stays, or one empty domain would end the interest of the walk. */
  private long project(long addend, long minimum) {
    return minimum == INFINITY ? addend : Math.max(-reach, Math.min(reach, addend - minimum));
  }

  private long shift() {
    return random.nextLong(-reach, reach + 1);
  }

  private long[] enumerate(int position) {
    long[] minima = new long[global.size(position)];
    Arrays.fill(minima, INFINITY);
    int[] sizes = global.sizes();
    int[] tuple = new int[sizes.length];
    do {
      long total = global.cost(tuple);
      for (int i = 0; i < tuple.length; i++) {
        total = Costs.addSigned(total, addends[i][tuple[i]]);
      }
      minima[tuple[position]] = Math.min(minima[tuple[position]], total);
    } while (Tuples.next(tuple, sizes));
    return minima;
  }
}
