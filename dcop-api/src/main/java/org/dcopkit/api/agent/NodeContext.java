package org.dcopkit.api.agent;

import java.util.random.RandomGenerator;
import org.dcopkit.api.Options;

/**
 * All that a node can do: send, draw random numbers and report. Reports go to the caller of the
 * solver; no node hears them. The framework implements this.
 */
public interface NodeContext {
  /** The options of the plugin that made this node. */
  Options options();

  /** Sends to any node, this one included. Only messages between two agents are counted. */
  void send(int node, Message message);

  /**
   * Whether a message to another agent may never arrive. That is so only for an algorithm with the
   * trait {@code TOLERATES_LOSS}.
   */
  boolean losesMessages();

  /** This node's own source, fixed by the seed of the run. */
  RandomGenerator random();

  /**
   * Counts constraint checks for NCCC. A long computation must call it as it goes: once the run is
   * stopped it throws, which must not be caught.
   */
  void countChecks(long checks);

  /** Adds to a counter that the plugin declares. The result has the sum over all nodes. */
  void count(String counter, long amount);

  /** The propagator's deletions, for an algorithm with the trait {@code HOSTS_PROPAGATOR}. */
  Pruning pruning();

  /**
   * Reports the working value of this node's variable. Working values are sampled and priced, so
   * that a search which keeps no whole solution still has one to show when it is stopped.
   */
  void reportWorkingValue(int value);

  /**
   * Reports part of a numbered solution. Once every variable has been reported under a number, by
   * any nodes, the solution is priced and the best is kept. Extra variables may be left out.
   */
  void reportValue(long solution, int variable, int value);

  /** Claims the cost of a numbered solution, once. The run fails if its price is another. */
  void reportCost(long solution, long cost);

  /**
   * Tells the schedule where a descent of the search has ended, even if that is no better than the
   * limit. A search that keeps ending far above the best solution gets fewer turns.
   *
   * @param cost infinity if it has ended at no solution
   */
  void reportLocalOptimum(long cost);

  /** Claims that no assignment costs less. The run fails if a known solution does. */
  void reportLowerBound(long bound);

  /**
   * Claims that the best reported solution is optimal and has this cost or, with a cost of at least
   * {@link LocalView#limit}, that nothing lies below that limit.
   */
  void reportOptimum(long cost);

  /** Ends this node's part; later messages to it are dropped. A search ends when all have. */
  void finish();
}
