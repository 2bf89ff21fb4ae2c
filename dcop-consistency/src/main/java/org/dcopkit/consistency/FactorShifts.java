package org.dcopkit.consistency;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Position;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Minimizer;
import org.jspecify.annotations.Nullable;

/**
 * What has been projected from a function of arity 3 or more in one representation, by its last
 * variable.
 */
final class FactorShifts implements Representation.Factor {
  /** Takes what is projected onto the values of a variable. */
  interface Receiver {
    void raise(int variable, int value, long cost);
  }

  private final CostFunction function;
  private final int[] variables;
  private final NodeContext context;
  private final Receiver receiver;

  /** Minus what has been projected; infinite for a value that is gone. */
  private final long[][] addends;

  /**
   * By position. A projection never takes the tuple of cost 0 from another value; a deletion may.
   */
  private final boolean[] isSupported;

  private @Nullable Minimizer minimizer;
  private boolean hasAskedForMinimizer;

  FactorShifts(CostFunction function, Position position, NodeContext context, Receiver receiver) {
    this.function = function;
    this.context = context;
    this.receiver = receiver;
    variables =
        Arrays.stream(function.scope())
            .boxed()
            .sorted(Comparator.comparingInt(position::rank))
            .mapToInt(Integer::intValue)
            .toArray();
    addends = Minimizer.zeros(function);
    isSupported = new boolean[function.arity()];
  }

  @Override
  public int[] variables() {
    return variables.clone();
  }

  @Override
  public void projectOnto(int variable) {
    int position = function.positionOf(variable);
    if (!hasAskedForMinimizer) {
      hasAskedForMinimizer = true;
      minimizer = function.minimizer().orElse(null);
    }
    if (isSupported[position] || minimizer == null) {
      return;
    }
    isSupported[position] = true;
    long[] row = addends[position];
    long[] minima = new long[row.length];
    context.countChecks(minimizer.minimize(addends, position, minima));
    for (int value = 0; value < row.length; value++) {
      if (minima[value] > 0 && row[value] != INFINITY) {
        row[value] = minima[value] == INFINITY ? INFINITY : row[value] - minima[value];
        receiver.raise(variable, value, minima[value]);
      }
    }
  }

  void lost(int variable, int value) {
    int position = function.positionOf(variable);
    if (position >= 0 && addends[position][value] != INFINITY) {
      addends[position][value] = INFINITY;
      Arrays.fill(isSupported, false);
    }
  }

  /** The function as it now stands; later changes do not show in it. */
  CostFunction freeze() {
    return new ShiftedFunction(
        function, Arrays.stream(addends).map(long[]::clone).toArray(long[][]::new));
  }
}
