package org.dcopkit.cluster.internal.transport;

import java.io.IOException;

/** Turns what processes tell each other into bytes and back. */
public interface Codec {
  byte[] encode(Object signal);

  Object decode(byte[] bytes) throws IOException;
}
