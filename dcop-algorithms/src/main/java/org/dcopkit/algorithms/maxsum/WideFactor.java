package org.dcopkit.algorithms.maxsum;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Minimizer;
import org.jspecify.annotations.Nullable;

/**
 * A factor too large to enumerate. It asks the function's minimizer; without one, it holds every
 * other variable to its present value, which makes its messages those of a local search.
 */
final class WideFactor extends Factor {
  /** A minimizer works on whole numbers, so a global's weight is scaled up to keep fractions. */
  private static final long PRECISION = 1 << 10;

  /** A minimizer that turns out to enumerate more tuples than this is not asked again. */
  private static final long MOST_ENUMERATED = 1 << 16;

  private static final long MOST_VIOLATIONS = 1 << 20;

  private final long[][] addends;
  private final long[] minima;
  private final long scale;
  private final double penalty;
  private @Nullable Minimizer minimizer;

  /** Without a minimizer, each violation of a hard function costs {@code penalty}. */
  WideFactor(CostFunction function, int variable, double penalty) {
    super(function, variable);
    this.penalty = penalty;
    minima = new long[function.size(own)];
    Optional<Minimizer> finer =
        function instanceof Global global && global.maximum() < Costs.MAX_TOTAL / PRECISION / 4
            ? global.measure().minimizer(Costs.multiply(global.weight(), PRECISION))
            : Optional.empty();
    scale = finer.isPresent() ? PRECISION : 1;
    minimizer = finer.or(function::minimizer).orElse(null);
    addends = minimizer == null ? new long[0][] : Minimizer.zeros(function);
  }

  @Override
  boolean isExact() {
    return minimizer != null;
  }

  @Override
  long marginal(int[] held, double[] into) {
    if (minimizer == null) {
      for (int value = 0; value < into.length; value++) {
        values[own] = value;
        into[value] = presentCost();
      }
      return into.length;
    }
    long checks = minimize(minimizer, held);
    if (checks > MOST_ENUMERATED && checks >= function.tupleCount() / 2) {
      minimizer = null;
    }
    Arrays.setAll(into, value -> real(minima[value]) / scale);
    return checks;
  }

  /** Finite, because damping never forgets an infinity, and this one would not be proved. */
  private double presentCost() {
    if (function instanceof Global global && global.weight() == INFINITY) {
      return penalty * (double) Math.min(global.measure().violation(values), MOST_VIOLATIONS);
    }
    long cost = function.cost(values);
    return cost == INFINITY ? penalty : (double) cost;
  }

  private long minimize(Minimizer exact, int[] held) {
    long most = Costs.MAX_TOTAL / 4 / addends.length;
    for (int i = 0; i < addends.length; i++) {
      for (int value = 0; i != own && value < addends[i].length; value++) {
        double cost = incoming[i][value];
        if (held[i] != FREE) {
          addends[i][value] = value == held[i] ? 0 : INFINITY;
        } else {
          addends[i][value] =
              Double.isInfinite(cost) ? INFINITY : Math.min(most, Math.round(cost * scale));
        }
      }
    }
    return exact.minimize(addends, own, minima);
  }
}
