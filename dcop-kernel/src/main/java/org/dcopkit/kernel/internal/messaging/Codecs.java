package org.dcopkit.kernel.internal.messaging;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the codecs of some plugins, since making one takes longer than a small solve. */
public final class Codecs {
  private final Map<List<Class<?>>, MessageCodec> made = new ConcurrentHashMap<>();

  public MessageCodec of(ActivePhase phase) {
    return made.computeIfAbsent(phase.types.classes(), MessageCodec::new);
  }
}
