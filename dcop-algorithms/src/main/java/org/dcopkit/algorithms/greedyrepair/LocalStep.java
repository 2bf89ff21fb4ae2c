package org.dcopkit.algorithms.greedyrepair;

/**
 * What an agent does in its turn. One instance serves all agents and concurrent runs, so it must
 * hold no mutable state.
 */
@FunctionalInterface
public interface LocalStep {
  /**
   * Moves the agent's variables. The values that it leaves, better or not, are the turn's result.
   */
  void improve(Landscape landscape);
}
