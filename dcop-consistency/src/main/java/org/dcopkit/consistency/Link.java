package org.dcopkit.consistency;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;
import org.dcopkit.consistency.SoftMessage.Shifts;

/**
 * The binary functions with one neighbour: one table, and a pair of shift vectors for each
 * representation. In each only the later end moves costs, and the earlier end copies what it is
 * told. If both ends did, messages that cross would have them project the same cost twice.
 */
final class Link {
  /** Larger links are left alone, unless they are one table already. */
  private static final int MOST_CELLS = 1 << 24;

  final int neighbour;
  final List<CostFunction> functions;
  private final int self;
  private final Values values;
  private final Table table;
  private final int ownStride;
  private final int otherStride;
  private final boolean[] gone;
  private final long[][] own;
  private final long[][] other;

  /**
   * For each representation: whether the neighbour has lost values, or the shifts are not sent yet.
   */
  private final boolean[] shaken;

  private final boolean[] unsent;

  Link(int self, int neighbour, List<CostFunction> functions, Values values, int representations) {
    this.self = self;
    this.neighbour = neighbour;
    this.functions = functions;
    this.values = values;
    table = sum(functions);
    ownStride = table.stride(table.positionOf(self));
    otherStride = table.stride(table.positionOf(neighbour));
    gone = new boolean[table.size(table.positionOf(neighbour))];
    own = new long[representations][values.size()];
    other = new long[representations][gone.length];
    shaken = new boolean[representations];
    unsent = new boolean[representations];
    Arrays.fill(shaken, true);
  }

  static boolean isAffordable(List<CostFunction> functions) {
    return functions.get(0).tupleCount() <= MOST_CELLS
        || (functions.size() == 1 && functions.get(0) instanceof Table);
  }

  void neighbourLost(int value) {
    if (!gone[value]) {
      gone[value] = true;
      Arrays.fill(shaken, true);
    }
  }

  /** Makes the later end send its shifts even if they are all zero, since the earlier end waits. */
  void begin(int representation) {
    unsent[representation] = true;
  }

  /** At the later end: gives each own value a tuple of cost 0. Returns the checks made. */
  long supportOwn(int r) {
    if (!shaken[r]) {
      return 0;
    }
    shaken[r] = false;
    long checks = 0;
    for (int b = 0; b < values.size(); b++) {
      long least = values.deleted[b] ? 0 : INFINITY;
      for (int a = 0; a < gone.length && least > 0; a++) {
        if (!gone[a]) {
          least = Math.min(least, cost(r, a, b));
          checks++;
        }
      }
      if (least > 0) {
        values.raise(r, b, least);
        own[r][b] += least == INFINITY ? 0 : least;
        unsent[r] = true;
      }
    }
    return checks;
  }

  /**
   * At the later end: gives each of the neighbour's values a tuple of cost 0. If {@code full}, its
   * own value has unary cost 0 too, for which it extends just enough. Returns the checks made.
   */
  long supportOther(int r, boolean full) {
    long[] unary = values.unary[r];
    long[] extension = new long[values.size()];
    long checks = 0;
    for (int a = 0; a < gone.length; a++) {
      long least = gone[a] ? 0 : INFINITY;
      for (int b = 0; b < unary.length && least > 0; b++) {
        if (!values.deleted[b]) {
          least = Math.min(least, Costs.add(cost(r, a, b), full ? unary[b] : 0));
          checks++;
        }
      }
      if (least == INFINITY) {
        neighbourLost(a);
        other[r][a] = INFINITY;
      } else if (least > 0) {
        for (int b = 0; full && b < unary.length; b++) {
          if (!values.deleted[b]) {
            extension[b] = Math.max(extension[b], least - cost(r, a, b));
            checks++;
          }
        }
        other[r][a] += least;
      }
      unsent[r] |= least > 0;
    }
    for (int b = 0; b < unary.length; b++) {
      unary[b] -= extension[b];
      own[r][b] -= extension[b];
    }
    return checks;
  }

  boolean isShaken(int representation) {
    return shaken[representation];
  }

  /** The shifts that the neighbour has not been sent. */
  List<Shifts> takeUnsent() {
    List<Shifts> changed = new ArrayList<>();
    for (int r = 0; r < unsent.length; r++) {
      if (unsent[r]) {
        unsent[r] = false;
        changed.add(new Shifts(r, own[r].clone(), other[r].clone()));
      }
    }
    return changed;
  }

  /** At the earlier end: copies the shifts, and takes what was projected onto the own values. */
  void copy(Shifts shifts) {
    int r = shifts.representation();
    for (int value = 0; value < values.size(); value++) {
      long now = shifts.receiver()[value];
      values.raise(r, value, now == INFINITY ? INFINITY : now - own[r][value]);
    }
    own[r] = shifts.receiver();
    other[r] = shifts.sender();
  }

  /** What has been moved onto an own value that is not deleted. */
  long movedOnto(int representation, int value) {
    return own[representation][value];
  }

  /** The function as it now stands; later changes do not show in it. */
  CostFunction freeze(int representation) {
    long[][] shifts = new long[2][];
    shifts[table.positionOf(self)] = masked(own[representation], values.deleted);
    shifts[table.positionOf(neighbour)] = masked(other[representation], gone);
    return new ShiftedFunction(table, shifts);
  }

  private long cost(int r, int a, int b) {
    long base = table.at(a * otherStride + b * ownStride);
    return base == INFINITY ? INFINITY : base - own[r][b] - other[r][a];
  }

  /** As addends: negated, and infinite where the value is gone. */
  private static long[] masked(long[] shifts, boolean[] gone) {
    return IntStream.range(0, shifts.length)
        .mapToLong(value -> gone[value] ? INFINITY : -shifts[value])
        .toArray();
  }

  private static Table sum(List<CostFunction> functions) {
    CostFunction first = functions.get(0);
    if (functions.size() == 1 && first instanceof Table table) {
      return table;
    }
    return Table.tabulate(
        first.scope(),
        first.sizes(),
        tuple -> {
          long sum = 0;
          for (CostFunction function : functions) {
            sum =
                Costs.add(
                    sum,
                    function.cost(
                        function.variable(0) == first.variable(0)
                            ? tuple
                            : new int[] {tuple[1], tuple[0]}));
          }
          return sum;
        });
  }
}
