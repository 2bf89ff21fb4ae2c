package org.dcopkit.algorithms.greedyrepair;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;

/**
 * A function over an agent's slots and the values that its own have left. Under the classical
 * valuation every cost is a prohibition. It belongs to one node.
 */
final class LocalFunction extends CostFunction {
  private final CostFunction original;
  private final int[][] live;
  private final boolean hard;
  private final int[] scratch;

  /** {@code live} has the values of the own slots; a copy keeps all its values. */
  LocalFunction(CostFunction original, int[] slots, int[][] live, boolean hard) {
    super(
        slots,
        IntStream.range(0, slots.length)
            .map(i -> slots[i] < live.length ? live[slots[i]].length : original.size(i))
            .toArray());
    this.original = original;
    this.live = live;
    this.hard = hard;
    scratch = new int[slots.length];
  }

  @Override
  public long cost(int[] tuple) {
    for (int i = 0; i < scratch.length; i++) {
      put(i, tuple[i]);
    }
    return costOfScratch();
  }

  @Override
  public long costIn(int[] assignment) {
    for (int i = 0; i < scratch.length; i++) {
      put(i, assignment[variable(i)]);
    }
    return costOfScratch();
  }

  @Override
  public void addCosts(int[] tuple, int position, long[] into) {
    if (hard || size(position) != original.size(position)) {
      super.addCosts(tuple, position, into);
      return;
    }
    tuple[position] = 0;
    for (int i = 0; i < scratch.length; i++) {
      put(i, tuple[i]);
    }
    original.addCosts(scratch, position, into);
  }

  @Override
  public long maximum() {
    return hard ? 0 : original.maximum();
  }

  private void put(int position, int value) {
    int slot = variable(position);
    scratch[position] = slot < live.length ? live[slot][value] : value;
  }

  private long costOfScratch() {
    long cost = original.cost(scratch);
    return hard && cost > 0 ? INFINITY : cost;
  }
}
