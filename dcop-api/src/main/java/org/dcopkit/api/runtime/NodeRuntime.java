package org.dcopkit.api.runtime;

import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;

/** Hosts nodes and carries their messages, reliably and in order for each pair. */
public interface NodeRuntime extends Plugin {
  /**
   * Starts every node of a phase and delivers messages until none is left or the phase is stopped.
   * No two calls on one node may overlap, and an exception from a node ends the run.
   */
  Effort run(Phase phase, Options options);

  /** Whether a message between two agents takes so long that a selector should save hops. */
  default boolean hasLatency() {
    return false;
  }

  /**
   * The parallel work of a phase.
   *
   * @param cycles rounds of reading, computing and sending
   * @param nccc non-concurrent constraint checks: the highest counter, where every message raises
   *     its receiver's to its sender's
   */
  record Effort(long cycles, long nccc) {}
}
