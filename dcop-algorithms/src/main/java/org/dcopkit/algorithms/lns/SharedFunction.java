package org.dcopkit.algorithms.lns;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.api.model.Packing;
import org.dcopkit.api.model.Structure;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Tracker;
import org.jspecify.annotations.Nullable;

/**
 * A larger function of which several variables are freed in one repair. With one of them left it
 * moves into that one's row. Before that, a function of sums or a packing rules out the values with
 * which it is sure to cost too much.
 */
final class SharedFunction {
  /** In constraint checks, the work of bounding one value and pruning by that. */
  private static final int CHECKS_PER_BOUND = 8;

  /** The freed positions, and the slot of each. */
  private final int[] positions;

  private final int[] slots;
  private final Tracker tracker;
  private final long penalty;

  /** Over the freed positions alone, with all that stays fixed built in. */
  private final @Nullable Minimizer relaxation;

  private final long[][] addends;
  private final long[][] minima;

  /** {@code slotOf} has for each position the slot of its variable, or -1 if that is not freed. */
  SharedFunction(CostFunction function, int[] tuple, int[] slotOf, long penalty) {
    this.penalty = penalty;
    positions =
        IntStream.range(0, tuple.length).filter(position -> slotOf[position] >= 0).toArray();
    slots = Arrays.stream(positions).map(position -> slotOf[position]).toArray();
    tracker = function.tracker(tuple);
    int[] sizes = Arrays.stream(positions).map(function::size).toArray();
    addends = Arrays.stream(sizes).mapToObj(long[]::new).toArray(long[][]::new);
    minima = Arrays.stream(sizes).mapToObj(long[]::new).toArray(long[][]::new);
    Structure form = positions.length > 2 ? function.structure().orElse(null) : null;
    if (form instanceof Sums sums) {
      List<Sums.Sum> rest = sums.sums().stream().map(sum -> rest(sum, tuple)).toList();
      relaxation = new Sums(rest, sums.outer()).relaxation(sizes, 1);
    } else if (form instanceof Packing packing
        && function.maximum() == 0
        && packing.bins().length == tuple.length) {
      relaxation = rest(packing, tuple, slotOf).relaxation(sizes, INFINITY);
    } else {
      relaxation = null;
    }
  }

  /**
   * Takes in an assignment of some members, and returns the checks.
   *
   * @param values by slot; -1 until assigned
   */
  long addTo(Rows rows, int[] values, long limit) {
    int open = -1;
    int unassigned = 0;
    for (int i = 0; i < slots.length; i++) {
      if (values[slots[i]] >= 0) {
        tracker.set(positions[i], values[slots[i]]);
      } else {
        unassigned++;
        open = i;
      }
    }
    if (unassigned != 1) {
      return unassigned == 0 || relaxation == null ? 0 : filter(relaxation, rows, values, limit);
    }
    long[] costs = minima[open];
    for (int value : requireNonNull(rows.rows[slots[open]]).values()) {
      long cost = tracker.costWith(positions[open], value);
      costs[value] = cost < 0 ? penalty : Math.min(penalty, cost);
    }
    return (long) rows.add(slots[open], costs) * tracker.checks();
  }

  private long filter(Minimizer bounds, Rows rows, int[] values, long limit) {
    for (int i = 0; i < slots.length; i++) {
      Arrays.fill(addends[i], INFINITY);
      int value = values[slots[i]];
      for (int left :
          value >= 0 ? new int[] {value} : requireNonNull(rows.rows[slots[i]]).values()) {
        addends[i][left] = 0;
      }
    }
    long checks = bounds.minimizeAll(addends, minima);
    for (int i = 0; i < slots.length; i++) {
      long[] least = minima[i];
      rows.prune(slots[i], value -> Math.min(penalty, least[value]), limit);
    }
    return CHECKS_PER_BOUND * checks;
  }

  /** The sum over the freed positions, of which the first also adds the fixed terms. */
  private Sums.Sum rest(Sums.Sum sum, int[] tuple) {
    long[][] terms = Arrays.stream(addends).map(row -> new long[row.length]).toArray(long[][]::new);
    long fixed = 0;
    for (int i = 0; i < sum.positions().length; i++) {
      int freed = Arrays.binarySearch(positions, sum.positions()[i]);
      if (freed >= 0) {
        terms[freed] = sum.terms()[i];
      } else {
        fixed += sum.terms()[i][tuple[sum.positions()[i]]];
      }
    }
    long constant = fixed;
    terms[0] = Arrays.stream(terms[0]).map(term -> term + constant).toArray();
    return new Sums.Sum(terms);
  }

  /** The freed loads, in the room that the fixed ones leave. */
  private Packing rest(Packing packing, int[] tuple, int[] slotOf) {
    long[] room = packing.capacities().clone();
    for (int position = 0; position < tuple.length; position++) {
      int bin = packing.bins()[position][tuple[position]];
      long load = slotOf[position] >= 0 ? 0 : packing.loads()[position][tuple[position]];
      room[bin] = Math.max(0, room[bin] - load);
    }
    return new Packing(
        Arrays.stream(positions)
            .mapToObj(position -> packing.bins()[position])
            .toArray(int[][]::new),
        Arrays.stream(positions)
            .mapToObj(position -> packing.loads()[position])
            .toArray(long[][]::new),
        room);
  }
}
