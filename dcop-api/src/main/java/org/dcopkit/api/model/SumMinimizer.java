package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Optional;

/**
 * Minimizes a function of one sum by dynamic programming: the cheapest way to each partial sum, and
 * from it to the end. Of the values that add the same only the cheapest matters, so a count has two
 * moves from each partial sum however large the domains are.
 */
final class SumMinimizer implements Minimizer {
  /** The most moves in one pass. Beyond some such limit it is NP-hard. */
  private static final int MOST_MOVES = 1 << 20;

  /** For each position, its distinct terms above the least, in units of their common divisor. */
  private final int[][] steps;

  /** For each position and value, its place among the steps. */
  private final int[][] groups;

  private final long[][] cheapest;

  /** For each position and partial sum before it, the least addends so far. */
  private final long[][] before;

  /** The same for the addends from the position on, with the cost of the sum that they lead to. */
  private final long[][] after;

  private SumMinimizer(long[][] terms, long[][] distinct, long[] costs) {
    int arity = terms.length;
    steps = new int[arity][];
    groups = new int[arity][];
    cheapest = new long[arity][];
    before = new long[arity + 1][1];
    after = new long[arity + 1][];
    for (int i = 0; i < arity; i++) {
      long[] sorted = distinct[i];
      steps[i] = Arrays.stream(sorted).mapToInt(Math::toIntExact).toArray();
      groups[i] = Arrays.stream(terms[i]).mapToInt(t -> Arrays.binarySearch(sorted, t)).toArray();
      cheapest[i] = new long[sorted.length];
      before[i + 1] = new long[before[i].length + steps[i][sorted.length - 1]];
      after[i] = new long[before[i].length];
    }
    after[arity] = costs;
  }

  static Optional<Minimizer> of(Sums structure, int[] sizes, long weight) {
    Sums.Sum sum = structure.sums().get(0);
    long[][] terms = Arrays.stream(sizes).mapToObj(long[]::new).toArray(long[][]::new);
    long divisor = 0;
    for (int i = 0; i < sum.positions().length; i++) {
      long least = Sums.least(sum.terms()[i]);
      terms[sum.positions()[i]] = Arrays.stream(sum.terms()[i]).map(t -> t - least).toArray();
      divisor = Arrays.stream(terms[sum.positions()[i]]).reduce(divisor, Costs::gcd);
    }
    long unit = Math.max(1, divisor);
    long[][] distinct = new long[terms.length][];
    long width = 1;
    long moves = 0;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = Arrays.stream(terms[i]).map(term -> term / unit).toArray();
      distinct[i] = Arrays.stream(terms[i]).sorted().distinct().toArray();
      moves = Costs.add(moves, Costs.multiply(width, distinct[i].length));
      width += Sums.most(terms[i]);
    }
    if (width > MOST_MOVES || (moves > MOST_MOVES && terms.length > 2)) {
      return Optional.empty();
    }
    long[] costs = new long[(int) width];
    long[] at = {sum.least()};
    for (int i = 0; i < costs.length; i++, at[0] += unit) {
      costs[i] = Costs.multiply(weight, structure.outer().amount(at));
    }
    Optional<Minimizer> quick =
        terms.length == 2 ? PiecewiseMinimizer.of(terms, 0, costs) : Optional.empty();
    return quick.isPresent() || moves > MOST_MOVES
        ? quick
        : Optional.of(new SumMinimizer(terms, distinct, costs));
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    return passes(addends, position, position) + through(position, addends[position], minima);
  }

  @Override
  public long minimizeAll(long[][] addends, long[][] minima) {
    long checks = passes(addends, steps.length - 1, 0);
    for (int position = 0; position < steps.length; position++) {
      checks += through(position, addends[position], minima[position]);
    }
    return checks;
  }

  /** Fills {@link #before} up to one position, and {@link #after} down to just behind another. */
  private long passes(long[][] addends, int upTo, int downTo) {
    for (int i = 0; i < steps.length; i++) {
      Arrays.fill(cheapest[i], INFINITY);
      for (int value = 0; value < groups[i].length; value++) {
        cheapest[i][groups[i][value]] = Math.min(cheapest[i][groups[i][value]], addends[i][value]);
      }
    }
    long checks = 0;
    for (int i = 0; i < upTo; i++) {
      checks += extend(i, before[i], before[i + 1], true);
    }
    for (int i = steps.length - 1; i > downTo; i--) {
      checks += extend(i, after[i + 1], after[i], false);
    }
    return checks;
  }

  private long extend(int position, long[] from, long[] into, boolean forward) {
    Arrays.fill(into, INFINITY);
    int width = before[position].length;
    long checks = 0;
    for (int group = 0; group < steps[position].length; group++) {
      long addend = cheapest[position][group];
      if (addend != INFINITY) {
        int read = forward ? 0 : steps[position][group];
        int written = steps[position][group] - read;
        for (int sum = 0; sum < width; sum++) {
          if (from[sum + read] != INFINITY) {
            into[sum + written] = Math.min(into[sum + written], from[sum + read] + addend);
          }
        }
        checks += width;
      }
    }
    return checks;
  }

  private long through(int position, long[] addends, long[] minima) {
    long[] head = before[position];
    long[] tail = after[position + 1];
    long[] least = new long[steps[position].length];
    for (int group = 0; group < least.length; group++) {
      long best = INFINITY;
      for (int sum = 0, step = steps[position][group]; sum < head.length; sum++) {
        best = Math.min(best, Costs.addSigned(head[sum], tail[sum + step]));
      }
      least[group] = best;
    }
    for (int value = 0; value < groups[position].length; value++) {
      minima[value] = Costs.addSigned(least[groups[position][value]], addends[value]);
    }
    return (long) least.length * head.length;
  }
}
