package org.dcopkit.algorithms.chains;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.agent.LocalView;

/** The values of an agent's own variables that no unary function forbids, by local number. */
final class Domains {
  private final int[][] allowed;

  Domains(LocalView view, LocalIndex index) {
    allowed = new int[index.count()][];
    long[][] unary = index.unaryCosts(view);
    for (int own : index.own) {
      int[] left =
          IntStream.range(0, index.sizes[own]).filter(v -> unary[own][v] != INFINITY).toArray();
      allowed[own] = left.length == 0 ? new int[1] : left;
    }
  }

  /** Ascending, and never empty. */
  int[] of(int variable) {
    return allowed[variable];
  }

  boolean allows(int variable, int value) {
    return placeOf(variable, value) >= 0;
  }

  /** Any value but the present one, unless that is the only one. */
  int draw(int variable, int present, RandomGenerator random) {
    int[] values = allowed[variable];
    int drawn = values[values.length == 1 ? 0 : random.nextInt(values.length - 1)];
    return drawn == present ? values[values.length - 1] : drawn;
  }

  /** A value near the present one, mostly the next on either side. */
  int step(int variable, int present, RandomGenerator random) {
    int bits = random.nextInt();
    int length = 1 << (Integer.numberOfTrailingZeros(bits >> 1) / 2);
    int place = placeOf(variable, present) + ((bits & 1) == 0 ? length : -length);
    int[] values = allowed[variable];
    return place >= 0 && place < values.length ? values[place] : draw(variable, present, random);
  }

  /** Among the allowed values; negative if it is not one. */
  int placeOf(int variable, int value) {
    int[] values = allowed[variable];
    boolean isInPlace = value >= 0 && value < values.length && values[value] == value;
    return isInPlace ? value : Arrays.binarySearch(values, value);
  }
}
