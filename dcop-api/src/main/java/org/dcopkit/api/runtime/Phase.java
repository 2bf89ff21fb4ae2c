package org.dcopkit.api.runtime;

import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;

/** One stretch of message passing, as a runtime sees it. The framework implements this. */
public interface Phase {
  String name();

  int nodeCount();

  /** Fixes whatever the runtime draws at random. */
  long seed();

  /** Makes a node, once, where it is to run. */
  Node host(int id, Port port);

  /** True once a time-out or a cancellation has ended the run. Cheap to ask. */
  boolean isStopped();

  /** What a runtime does for one node. */
  interface Port {
    void send(int node, Message message);

    void countChecks(long checks);

    /** The cycle that the node is in, for traces. */
    long cycle();
  }
}
