package org.dcopkit.algorithms.chains;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import org.dcopkit.api.model.Packing;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tracker;

/**
 * One addend of an agent's {@link Energy}: a function, or one bin of a packing. Most are a function
 * of one running sum. Costs are signed as a {@link Tracker}'s are, so a violation is negative.
 */
abstract class Term {
  /**
   * The variables of a term by local number, and the places in that list of the agent's own. A
   * place is called a member.
   */
  record Members(int[] variables, int[] own) {}

  final Members members;

  /** What a violation costs before its size counts, so that no allowed tuple costs more. */
  final double threshold;

  long sum;
  long cost;

  /** What each unit of violation costs. */
  double weight;

  /** What the search takes the present cost to be. */
  double energy;

  /** By sum from the least on, the discounts of {@link Plateaus}; mostly empty. */
  double[] discounts = {};

  long least;

  Term(Members members, double threshold) {
    this.members = members;
    this.threshold = threshold;
  }

  /** The cost at the present sum. */
  abstract long evaluate();

  /** The cost if one member went from its present value to another. */
  abstract long costWith(int member, int present, int value);

  /** Whether some other value of a member would lessen the violation. */
  boolean isRelievedBy(int member, int present, int size) {
    for (int value = 0; value < size; value++) {
      if (costWith(member, present, value) > cost) {
        return true;
      }
    }
    return false;
  }

  /** Brings the energy up to date, with this part of the discount, and returns its rise. */
  final double reprice(double smoothing) {
    double before = energy;
    energy = energyOf(cost, 1) - smoothing * discountAt(sum);
    return energy - before;
  }

  /** Without a discount, and with this part of the weight. */
  final double energyOf(long signed, double severity) {
    return signed >= 0 ? (double) signed : threshold - severity * weight * (double) signed;
  }

  final double discountAt(long total) {
    return total - least < discounts.length ? discounts[(int) (total - least)] : 0;
  }

  /** A table, whose sum is the index of the tuple. */
  static final class Stored extends Term {
    private final Table table;
    final int[] strides;

    Stored(Members members, Table table) {
      super(members, (double) table.maximum());
      this.table = table;
      strides = new int[table.arity()];
      Arrays.setAll(strides, table::stride);
    }

    @Override
    long evaluate() {
      return at(sum);
    }

    @Override
    long costWith(int member, int present, int value) {
      return at(sum + (long) strides[member] * (value - present));
    }

    long at(long index) {
      long stored = table.at((int) index);
      return stored == INFINITY ? -1 : stored;
    }
  }

  /** A function of one sum. */
  static final class Summed extends Term {
    /** The costs of up to so many sums are remembered. */
    private static final int MOST_REMEMBERED = 1 << 10;

    private static final long UNKNOWN = Long.MIN_VALUE;

    private final long[][] rows;
    private final Sums.Outer outer;
    private final long[] remembered;
    private final long[] argument = new long[1];

    Summed(Members members, Sums form, long maximum) {
      super(members, (double) maximum);
      Sums.Sum only = form.sums().get(0);
      rows = only.terms();
      outer = form.outer();
      least = only.least();
      remembered = new long[(int) Math.min(MOST_REMEMBERED, only.most() - least + 1)];
      Arrays.fill(remembered, UNKNOWN);
      if (maximum > 0 && rows.length > 0) {
        Arrays.setAll(remembered, index -> compute(least + index));
        discounts =
            Plateaus.discounts(
                remembered, Math.max(1, (double) (only.most() - least) / rows.length));
      }
    }

    @Override
    long evaluate() {
      return at(sum);
    }

    @Override
    long costWith(int member, int present, int value) {
      return at(sum - rows[member][present] + rows[member][value]);
    }

    double energyAt(long total, double smoothing, double severity) {
      return energyOf(at(total), severity) - smoothing * discountAt(total);
    }

    private long at(long total) {
      if (total - least >= remembered.length) {
        return compute(total);
      }
      int index = (int) (total - least);
      if (remembered[index] == UNKNOWN) {
        remembered[index] = compute(total);
      }
      return remembered[index];
    }

    private long compute(long total) {
      argument[0] = total;
      long amount = outer.amount(argument);
      return amount == INFINITY ? -outer.distance(argument) : amount;
    }
  }

  /** One bin of a hard packing, whose sum is its load. */
  static final class Bin extends Term {
    private final Packing packing;
    private final int bin;
    private final long capacity;

    Bin(Members members, Packing packing, int bin) {
      super(members, 0);
      this.packing = packing;
      this.bin = bin;
      capacity = packing.capacities()[bin];
    }

    @Override
    long evaluate() {
      return at(sum);
    }

    long at(long load) {
      return Math.min(0, capacity - load);
    }

    @Override
    long costWith(int member, int present, int value) {
      return at(sum - load(member, present) + load(member, value));
    }

    @Override
    boolean isRelievedBy(int member, int present, int size) {
      return load(member, present) > 0;
    }

    private long load(int member, int value) {
      return packing.bins()[member][value] == bin ? packing.loads()[member][value] : 0;
    }
  }

  /** Any other function. */
  static final class Tracked extends Term {
    /** A change may take a whole evaluation, so only so many are tried for each member. */
    private static final int MOST_TRIED = 4;

    final Tracker tracker;

    Tracked(Members members, Tracker tracker, long maximum) {
      super(members, (double) maximum);
      this.tracker = tracker;
    }

    @Override
    long evaluate() {
      return tracker.cost();
    }

    @Override
    long costWith(int member, int present, int value) {
      return tracker.costWith(member, value);
    }

    @Override
    boolean isRelievedBy(int member, int present, int size) {
      int tries = Math.min(MOST_TRIED, size);
      for (int i = 0; i < tries && tries > 1; i++) {
        if (tracker.costWith(member, i * (size - 1) / (tries - 1)) > cost) {
          return true;
        }
      }
      return false;
    }
  }
}
