package org.dcopkit.algorithms.maxsum;

import static org.dcopkit.api.model.Costs.INFINITY;

import org.dcopkit.api.model.CostFunction;

/**
 * A function as one of its variables sees it. Costs are doubles, because damping makes fractions;
 * what is forbidden is infinite.
 */
abstract class Factor {
  /** In {@link #marginal}, a variable that is not held to a value. */
  static final int FREE = -1;

  final CostFunction function;
  final int own;

  /** By position, each other variable's last message to this factor; its least entry is zero. */
  final double[][] incoming;

  /** By position, each other variable's present value. */
  final int[] values;

  Factor(CostFunction function, int variable) {
    this.function = function;
    own = function.positionOf(variable);
    incoming = new double[function.arity()][];
    values = new int[function.arity()];
  }

  /**
   * Sets {@code into[v]} to the least sum of the function and the incoming messages with the own
   * variable at {@code v}. A held variable's message does not count.
   *
   * @param held by position, a value or {@link #FREE}
   * @return the constraint checks
   */
  abstract long marginal(int[] held, double[] into);

  /** False if it holds every other variable, whatever it is asked. */
  boolean isExact() {
    return true;
  }

  static double real(long cost) {
    return cost == INFINITY ? Double.POSITIVE_INFINITY : (double) cost;
  }
}
