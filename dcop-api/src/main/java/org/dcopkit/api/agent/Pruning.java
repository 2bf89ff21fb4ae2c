package org.dcopkit.api.agent;

/** What a search and the propagator beside it tell each other, at one node. */
public interface Pruning {
  /** Whether a value of this node's variable is gone for good. */
  boolean isDeleted(int value);

  /**
   * Tells that assignments of this cost or more are of no interest. With the cost of a known
   * solution, that solution's values may go, and even whole domains; with one more, every optimal
   * one keeps its values.
   */
  void tighten(long limit);

  /** Tells that every assignment of interest with this value costs at least {@code bound}. */
  void boundValue(int value, long bound);
}
