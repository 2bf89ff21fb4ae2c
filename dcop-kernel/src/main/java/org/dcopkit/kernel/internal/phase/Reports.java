package org.dcopkit.kernel.internal.phase;

import org.dcopkit.api.agent.NodeContext;

/** Takes the reports of a phase's nodes, from any thread. See {@link NodeContext}. */
public interface Reports {
  void workingValue(int node, int value);

  void value(long solution, int variable, int value);

  /**
   * Several at once, so that they are priced together: a solution, a variable, a value, and so on.
   */
  void values(long[] triples);

  void cost(long solution, long cost);

  void lowerBound(long bound);

  void optimum(long cost);

  /** Prices the working values as they are now, if every variable has one. */
  default void sample() {}
}
