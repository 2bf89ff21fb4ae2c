package org.dcopkit.algorithms.orders;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dcopkit.api.model.Precedence;
import org.dcopkit.api.model.Sums;

/**
 * A sum that is one time less another, perhaps with a few small terms such as a duration that
 * depends on a choice: {@code start + time[machine] - next}.
 *
 * @param up the place in the sum of the time that it rises with
 * @param down that of the time that it falls with
 */
record Lag(Sums.Sum sum, int up, int down) {
  /** The most terms beside the two times. */
  private static final int MOST_OTHERS = 2;

  /** A time has more values than this. */
  private static final int FEWEST_TIMES = 2;

  /** Of a function's sums, the lag between the longest times. */
  static Optional<Lag> in(Sums form) {
    return form.sums().stream()
        .flatMap(sum -> of(sum).stream())
        .max(Comparator.comparingInt(Lag::shorterTime));
  }

  private static Optional<Lag> of(Sums.Sum sum) {
    long[][] terms = sum.terms();
    if (terms.length > 2 + MOST_OTHERS) {
      return Optional.empty();
    }
    return longest(terms, 1)
        .flatMap(up -> longest(terms, -1).map(down -> new Lag(sum, up, down)))
        .filter(lag -> lag.shorterTime() > FEWEST_TIMES)
        .filter(lag -> 2 * (lag.mostOfOthers() - lag.leastOfOthers()) < lag.shorterTime());
  }

  /** The positions of the two times in their function. */
  int[] times() {
    return new int[] {sum.positions()[up], sum.positions()[down]};
  }

  /**
   * For a hard function of this sum alone, the precedences between its {@link #times} that hold
   * whatever the other terms are: one for an inequality, and two for an equality or a window.
   */
  List<Precedence> precedences(Sums.Outer outer) {
    long[] allowed =
        LongStream.rangeClosed(sum.least(), sum.most())
            .filter(total -> outer.amount(new long[] {total}) != INFINITY)
            .toArray();
    List<Precedence> implied = new ArrayList<>();
    if (allowed.length > 0 && allowed[allowed.length - 1] < sum.most()) {
      long[] starts = mirrored(allowed[allowed.length - 1] - leastOfOthers());
      implied.add(new Precedence(0, sum.terms()[up], starts));
    }
    if (allowed.length > 0 && allowed[0] > sum.least()) {
      implied.add(new Precedence(1, mirrored(allowed[0] - mostOfOthers()), sum.terms()[up]));
    }
    return implied;
  }

  private long[] mirrored(long total) {
    return Arrays.stream(sum.terms()[down]).map(term -> total - term).toArray();
  }

  private int shorterTime() {
    return Math.min(sum.terms()[up].length, sum.terms()[down].length);
  }

  private long leastOfOthers() {
    long[] falling = sum.terms()[down];
    return sum.least() - sum.terms()[up][0] - falling[falling.length - 1];
  }

  private long mostOfOthers() {
    long[] rising = sum.terms()[up];
    return sum.most() - rising[rising.length - 1] - sum.terms()[down][0];
  }

  /** The longest of the rows that change by {@code step} from each value to the next. */
  private static Optional<Integer> longest(long[][] terms, int step) {
    return IntStream.range(0, terms.length)
        .filter(
            place ->
                IntStream.range(1, terms[place].length)
                    .allMatch(value -> terms[place][value] == terms[place][value - 1] + step))
        .boxed()
        .max(Comparator.comparingInt(place -> terms[place].length));
  }
}
