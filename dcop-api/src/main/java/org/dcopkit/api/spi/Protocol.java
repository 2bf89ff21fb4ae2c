package org.dcopkit.api.spi;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;

/** A plugin whose nodes send messages. */
public interface Protocol extends Plugin {
  /**
   * The types of all messages its nodes send; no other may travel. A sealed type stands for its
   * subtypes. By default, the message types nested in the plugin's class.
   */
  default List<Class<? extends Message>> messages() {
    return Arrays.stream(getClass().getNestMembers())
        .filter(Message.class::isAssignableFrom)
        .<Class<? extends Message>>map(type -> type.asSubclass(Message.class))
        .toList();
  }

  /** The names under which its nodes {@link NodeContext#count}. */
  default List<String> counters() {
    return List.of();
  }
}
