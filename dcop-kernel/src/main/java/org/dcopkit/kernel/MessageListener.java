package org.dcopkit.kernel;

import org.dcopkit.api.agent.Message;

/** Hears the messages of one type as they are sent, on the threads of the nodes. */
@FunctionalInterface
public interface MessageListener<M extends Message> {
  /**
   * The nodes are given by the names of their variables or agents. The message must not be changed.
   */
  void sent(String sender, String receiver, M message);
}
