package org.dcopkit.consistency;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/** A function plus an addend for each value of each position; it shares the function's memory. */
final class ShiftedFunction extends CostFunction {
  private final CostFunction base;
  private final long[][] addends;

  ShiftedFunction(CostFunction base, long[][] addends) {
    super(base.scope(), base.sizes());
    this.base = base;
    this.addends = addends;
  }

  @Override
  public long cost(int[] tuple) {
    long cost = base.cost(tuple);
    for (int i = 0; i < addends.length; i++) {
      cost = Costs.addSigned(cost, addends[i][tuple[i]]);
    }
    return cost;
  }

  @Override
  public long maximum() {
    long maximum = base.maximum();
    for (long[] row : addends) {
      maximum += Arrays.stream(row).filter(addend -> addend != INFINITY).max().orElse(0);
    }
    return Math.max(0, maximum);
  }

  @Override
  public Optional<Minimizer> minimizer() {
    return minimizer(1);
  }

  @Override
  public Optional<Minimizer> minimizer(long factor) {
    return base.minimizer(factor)
        .map(
            inner ->
                (more, position, minima) -> {
                  long[][] both = Minimizer.zeros(this);
                  for (int i = 0; i < both.length; i++) {
                    for (int value = 0; value < both[i].length; value++) {
                      both[i][value] =
                          addends[i][value] == INFINITY
                              ? INFINITY
                              : Costs.addSigned(addends[i][value] * factor, more[i][value]);
                    }
                  }
                  return inner.minimize(both, position, minima);
                });
  }
}
