package org.dcopkit.algorithms.reinforced;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Optional;
import org.dcopkit.api.agent.FactorGraph;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/** Answers for a function exactly, through its minimizer. */
final class MinimizedFactor {
  /** A minimizer works on whole numbers, so costs are scaled up by this much to keep fractions. */
  private static final long PRECISION = 1 << 10;

  private final Minimizer minimizer;
  private final long scale;
  private final long[][] addends;
  private final long[][] minima;

  private MinimizedFactor(CostFunction function, Minimizer minimizer, long scale) {
    this.minimizer = minimizer;
    this.scale = scale;
    addends = Minimizer.zeros(function);
    minima = Minimizer.zeros(function);
  }

  static Optional<MinimizedFactor> of(CostFunction function) {
    long scale = function.maximum() < Costs.MAX_TOTAL / PRECISION / 4 ? PRECISION : 1;
    return FactorGraph.cheapMinimizer(function, scale)
        .map(found -> new MinimizedFactor(function, found, scale));
  }

  /**
   * Sets each row to the least that the function and the other cavities add. Returns the checks.
   */
  long answer(float[][] cavities, float[][] rows) {
    long most = Costs.MAX_TOTAL / 4 / addends.length;
    for (int i = 0; i < addends.length; i++) {
      float least = cavities[i][Rows.argMin(cavities[i])];
      for (int v = 0; v < addends[i].length; v++) {
        addends[i][v] =
            cavities[i][v] >= Rows.FORBIDDEN
                ? INFINITY
                : Math.min(most, (long) ((cavities[i][v] - least) * (float) scale));
      }
    }
    long checks = minimizer.minimizeAll(addends, minima);
    for (int i = 0; i < addends.length; i++) {
      long[] others = minima[i];
      for (int v = 0; v < others.length; v++) {
        others[v] -= others[v] == INFINITY ? 0 : addends[i][v];
      }
      long least = Costs.min(others);
      for (int v = 0; v < others.length; v++) {
        rows[i][v] =
            others[v] == INFINITY ? Rows.FORBIDDEN : (float) (others[v] - least) / (float) scale;
      }
      checks += others.length;
    }
    return checks;
  }
}
