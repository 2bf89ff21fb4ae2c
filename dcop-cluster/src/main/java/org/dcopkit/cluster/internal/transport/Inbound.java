package org.dcopkit.cluster.internal.transport;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The receiving end of a channel: it cuts the batches of an {@link Outbound} into signals. */
final class Inbound {
  private final int peer;
  private final Codec codec;
  private final Consumer<Event> events;
  private final ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
  private @Nullable ByteBuffer signal;
  private long batches;

  /** The pulses missed since the last batch was confirmed, or -1 while none is awaited. */
  private long missed = -1;

  Inbound(int peer, Codec codec, Consumer<Event> events) {
    this.codec = codec;
    this.peer = peer;
    this.events = events;
  }

  synchronized void expect(boolean isAwaited) {
    missed = isAwaited ? 0 : -1;
  }

  /** Counts pulses and not time, so that a pause of this process is not held against the peer. */
  synchronized long missPulse() {
    return missed < 0 ? 0 : ++missed;
  }

  void take(byte[] bytes) throws IOException {
    expect(false);
    ByteBuffer batch = ByteBuffer.wrap(bytes);
    long number = batch.getLong();
    // Pekko rules this out. A wrong optimum would be too high a price for being mistaken.
    if (number != batches) {
      throw new IOException("batch " + number + " came in place of " + batches);
    }
    if (batches++ == 0) {
      events.accept(new Event.Linked(peer));
    }
    while (batch.hasRemaining()) {
      move(batch, length);
      if (length.hasRemaining()) {
        return;
      }
      ByteBuffer body = signal == null ? ByteBuffer.allocate(length.getInt(0)) : signal;
      move(batch, body);
      signal = body.hasRemaining() ? body : null;
      if (signal == null) {
        length.clear();
        events.accept(new Event.Heard(peer, codec.decode(body.array())));
      }
    }
  }

  /** Moves as many bytes as there are and as fit. */
  static void move(ByteBuffer from, ByteBuffer to) {
    int count = Math.min(from.remaining(), to.remaining());
    to.put(from.slice(from.position(), count));
    from.position(from.position() + count);
  }
}
