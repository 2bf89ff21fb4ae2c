package org.dcopkit.algorithms.reinforced;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.algorithms.reinforced.ReinforcedMessage.Belief;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;
import org.jspecify.annotations.Nullable;

/**
 * A variable's binary functions, by the slot of the neighbour. Their costs lie in one array, since
 * on a large problem a round's time goes to fetching them.
 */
final class Pairs {
  /** Whole numbers below this are exact as floats. */
  private static final float EXACT = 0x1p24f;

  final int[] neighbours;
  private final List<Table> tables;
  private final int id;
  private final int size;

  /** For each slot and value of the neighbour, a row over the own values. */
  private final float[] cells;

  private final int[] offsets;

  /** What each neighbour has sent for this round, and for the next if it is ahead. */
  private final @Nullable Belief[] present;

  private final @Nullable Belief[] next;

  Pairs(List<Table> tables, int id, int size) {
    this.tables = tables;
    this.id = id;
    this.size = size;
    neighbours = new int[tables.size()];
    offsets = new int[tables.size()];
    present = new Belief[tables.size()];
    next = new Belief[tables.size()];
    cells = new float[Math.toIntExact(tables.stream().mapToLong(Table::tupleCount).sum())];
    for (int slot = 0, cell = 0; slot < neighbours.length; slot++) {
      Table table = tables.get(slot);
      int own = table.positionOf(id);
      neighbours[slot] = table.variable(1 - own);
      offsets[slot] = cell;
      int ownStride = table.stride(own);
      for (int other = 0; other < table.size(1 - own); other++) {
        for (int v = 0, index = other * table.stride(1 - own); v < size; v++, index += ownStride) {
          cells[cell++] = (float) table.at(index);
        }
      }
    }
  }

  /** True if it is for this round. */
  boolean take(int sender, Belief belief) {
    int slot = Arrays.binarySearch(neighbours, sender);
    boolean isDue = present[slot] == null;
    (isDue ? present : next)[slot] = belief;
    return isDue;
  }

  /** Goes on to the next round, and returns how many of its beliefs are still to come. */
  int advance() {
    int missing = 0;
    for (int slot = 0; slot < present.length; slot++) {
      present[slot] = next[slot];
      next[slot] = null;
      missing += present[slot] == null ? 1 : 0;
    }
    return missing;
  }

  /** The cost of the functions with the neighbours of lower id, so that each is counted once. */
  long cost(int value) {
    long sum = 0;
    for (int slot = 0; slot < neighbours.length && neighbours[slot] < id; slot++) {
      int other = requireNonNull(present[slot]).value();
      float cell = cells[offsets[slot] + other * size + value];
      sum =
          Costs.add(
              sum,
              cell < EXACT || cell == Rows.FORBIDDEN ? (long) cell : exactCost(slot, value, other));
    }
    return sum;
  }

  /**
   * Sets {@code into[v]} to the least sum of a function and the neighbour's cavity. Returns the
   * checks.
   */
  int marginal(int slot, float[] into) {
    float[] cavity = requireNonNull(present[slot]).cavity();
    int favourite = Rows.argMin(cavity);
    Arrays.fill(into, Float.MAX_VALUE);
    float worst = relax(offsets[slot] + favourite * size, 0, into);
    int rows = 1;
    for (int other = 0; other < cavity.length; other++) {
      // No cost is negative, so a value whose cavity alone is that dear cannot lower a minimum.
      float regret = cavity[other] - cavity[favourite];
      if (regret < worst && other != favourite) {
        worst = relax(offsets[slot] + other * size, regret, into);
        rows++;
      }
    }
    return rows * size;
  }

  /** Lowers the minima to one row plus {@code addend}, and returns the greatest of them. */
  private float relax(int first, float addend, float[] into) {
    int worst = 0;
    for (int v = 0; v < size; v++) {
      // Floats that are not negative compare as their bits do, and integers need no branch for it.
      int least =
          Math.min(
              Float.floatToRawIntBits(into[v]), Float.floatToRawIntBits(cells[first + v] + addend));
      into[v] = Float.intBitsToFloat(least);
      worst = Math.max(worst, least);
    }
    return Float.intBitsToFloat(worst);
  }

  private long exactCost(int slot, int value, int other) {
    Table table = tables.get(slot);
    return table.cost(
        table.variable(0) == id ? new int[] {value, other} : new int[] {other, value});
  }
}
