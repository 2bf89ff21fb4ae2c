package org.dcopkit.api.spi;

import java.util.List;
import org.dcopkit.api.model.CostFunction;

/**
 * One representation of a whole problem once its propagator is quiet, put together from what the
 * companions show. It exists for tests, to state a {@link Propagator.Law} on. The test kit
 * implements this.
 */
public interface QuietState {
  int variableCount();

  /** The values of a variable that are not deleted. */
  int[] values(int variable);

  long unary(int variable, int value);

  /** Cφ. */
  long constant();

  /** ⊤. */
  long limit();

  /** The functions of arity 2 or more, with those over each pair of variables summed into one. */
  List<CostFunction> functions();

  /** Whether one of two neighbours comes before the other in this representation's order. */
  boolean precedes(int first, int second);

  /** Whether each value at a position is in a tuple of cost 0 without a deleted value. */
  boolean isSupported(CostFunction function, int position);

  /** The same, where the other values of the tuple must also have a unary cost of 0. */
  boolean isFullySupported(CostFunction function, int position);
}
