package org.dcopkit.cluster.internal.transport;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of a channel. Signals form a stream, each behind its length, and whenever Pekko's
 * producer controller asks for more it gets all that is waiting, as one batch.
 */
public final class Outbound {
  /** Pekko repeats a message from its first chunk, so a huge one could never outrun its timer. */
  private static final int BATCH_BYTES = 1 << 20;

  private static final long FULL_BYTES = 8 << 20;

  private final Deque<ByteBuffer> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private long batches;
  private boolean isPulseDue = true;
  private @Nullable ActorRef<byte[]> demand;

  public synchronized void send(byte[] signal) {
    waiting.add(ByteBuffer.allocate(Integer.BYTES).putInt(signal.length).flip());
    waiting.add(ByteBuffer.wrap(signal));
    waitingBytes += Integer.BYTES + signal.length;
    pump();
  }

  public synchronized void request(ActorRef<byte[]> controller) {
    demand = controller;
    pump();
  }

  /** Sends a batch even if it is empty, which tells the peer that the channel works. */
  public synchronized void pulse() {
    isPulseDue = true;
    pump();
  }

  public synchronized boolean isFull() {
    return waitingBytes > FULL_BYTES;
  }

  public synchronized void awaitRoom(BooleanSupplier givenUp) throws InterruptedException {
    while (isFull() && !givenUp.getAsBoolean()) {
      wait(20);
    }
  }

  private void pump() {
    if (demand == null || (!isPulseDue && waiting.isEmpty())) {
      return;
    }
    isPulseDue = false;
    // The first is repeated until the consumer exists, so it stays empty.
    int size = batches == 0 ? 0 : (int) Math.min(waitingBytes, BATCH_BYTES);
    ByteBuffer batch = ByteBuffer.allocate(Long.BYTES + size).putLong(batches++);
    while (batch.hasRemaining()) {
      Inbound.move(waiting.element(), batch);
      if (!waiting.element().hasRemaining()) {
        waiting.remove();
      }
    }
    waitingBytes -= size;
    demand.tell(batch.array());
    demand = null;
    notifyAll();
  }
}
