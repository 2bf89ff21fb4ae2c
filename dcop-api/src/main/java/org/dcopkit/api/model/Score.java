package org.dcopkit.api.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many functions stand at each positive cost level. Unlike a maximum or an infinite sum it can
 * be subtracted, so a change is a score too, with counts of either sign.
 *
 * @param levels distinct, descending; not to be changed
 * @param counts one for each level, never zero; not to be changed
 */
public record Score(long[] levels, long[] counts) implements Comparable<Score> {
  /** No function at a positive level. */
  public static final Score ZERO = new Score(new long[0], new long[0]);

  /** The score of functions with the given costs. */
  public static Score of(long... costs) {
    long[] sorted = costs.clone();
    Arrays.sort(sorted);
    long[] levels = new long[sorted.length];
    long[] counts = new long[sorted.length];
    int size = 0;
    for (int i = sorted.length - 1; i >= 0 && sorted[i] > 0; i--) {
      if (size == 0 || levels[size - 1] != sorted[i]) {
        levels[size++] = sorted[i];
      }
      counts[size - 1]++;
    }
    return new Score(Arrays.copyOf(levels, size), Arrays.copyOf(counts, size));
  }

  public Score plus(Score other) {
    return merge(other, 1);
  }

  public Score minus(Score other) {
    return merge(other, -1);
  }

  /** The highest level, or zero. */
  public long worst() {
    return levels.length == 0 ? 0 : levels[0];
  }

  /** Lexicographic order: the count at the highest level where the two differ decides. */
  @Override
  public int compareTo(Score other) {
    long[] difference = minus(other).counts;
    return difference.length == 0 ? 0 : Long.signum(difference[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Score score
        && Arrays.equals(levels, score.levels)
        && Arrays.equals(counts, score.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(levels) + Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return IntStream.range(0, levels.length)
        .mapToObj(i -> levels[i] + "x" + counts[i])
        .toList()
        .toString();
  }

  private Score merge(Score other, int sign) {
    long[] mergedLevels = new long[levels.length + other.levels.length];
    long[] mergedCounts = new long[mergedLevels.length];
    int size = 0;
    for (int i = 0, j = 0; i < levels.length || j < other.levels.length; ) {
      long mine = i < levels.length ? levels[i] : 0;
      long theirs = j < other.levels.length ? other.levels[j] : 0;
      long count =
          (mine >= theirs ? counts[i++] : 0) + (theirs >= mine ? sign * other.counts[j++] : 0);
      if (count != 0) {
        mergedLevels[size] = Math.max(mine, theirs);
        mergedCounts[size++] = count;
      }
    }
    return new Score(Arrays.copyOf(mergedLevels, size), Arrays.copyOf(mergedCounts, size));
  }
}
