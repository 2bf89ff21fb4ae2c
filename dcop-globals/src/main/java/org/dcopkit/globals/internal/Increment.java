package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.api.model.Tuples;

/**
 * What the last of some positions adds to the cost of a contractible constraint over the others.
 * The first position pays for all that is certain from the start. Once the cost is infinite, every
 * later increment is too.
 */
final class Increment extends CostFunction {
  /** The most tuples to enumerate. A difference of measures has no polynomial minimizer. */
  private static final int SMALL = 1 << 10;

  private final Global global;
  private final int[] positions;

  Increment(Global global, int[] positions) {
    super(
        Arrays.stream(positions).map(global::variable).toArray(),
        Arrays.stream(positions).map(global::size).toArray());
    this.global = global;
    this.positions = positions;
  }

  @Override
  public long cost(int[] tuple) {
    int[] partial = withoutLast(tuple);
    return increment(partial, costBefore(partial), tuple[arity() - 1]);
  }

  @Override
  public void addCosts(int[] tuple, int position, long[] into) {
    if (position < arity() - 1) {
      super.addCosts(tuple, position, into);
      return;
    }
    int[] partial = withoutLast(tuple);
    long before = costBefore(partial);
    for (int value = 0; value < size(position); value++) {
      into[value] = Costs.add(into[value], increment(partial, before, value));
    }
  }

  @Override
  public long maximum() {
    return global.maximum();
  }

  @Override
  public Optional<Minimizer> minimizer() {
    return tupleCount() <= SMALL ? super.minimizer() : Optional.empty();
  }

  /** Such a piece can be left out, and with it the messages that would feed it. */
  boolean isKnownToBeZero() {
    if (tupleCount() > SMALL) {
      return false;
    }
    int[] sizes = sizes();
    int[] tuple = new int[arity()];
    do {
      if (cost(tuple) != 0) {
        return false;
      }
    } while (Tuples.next(tuple, sizes));
    return true;
  }

  private int[] withoutLast(int[] tuple) {
    int[] partial = new int[global.arity()];
    Arrays.fill(partial, Measure.ABSENT);
    for (int i = 0; i < positions.length - 1; i++) {
      partial[positions[i]] = tuple[i];
    }
    return partial;
  }

  private long costBefore(int[] partial) {
    return positions.length == 1 ? 0 : global.cost(partial);
  }

  private long increment(int[] partial, long before, int value) {
    partial[positions[positions.length - 1]] = value;
    long after = global.cost(partial);
    return after == INFINITY ? INFINITY : after - before;
  }
}
