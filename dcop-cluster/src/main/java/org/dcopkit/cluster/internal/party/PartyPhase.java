package org.dcopkit.cluster.internal.party;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.dcopkit.cluster.internal.protocol.ReportBuffer;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.dcopkit.kernel.internal.phase.PhasePart;
import org.dcopkit.kernel.internal.pipeline.Follower;
import org.dcopkit.kernel.internal.threads.Batch;
import org.dcopkit.kernel.internal.threads.Pool;
import org.jspecify.annotations.Nullable;

/**
 * One phase in one node's process: a pool of threads whose other mailboxes lie across the endpoint.
 */
final class PartyPhase implements Pool.Elsewhere {
  private static final long NEWS_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long MOST_BACKLOG = 100_000;

  final long number;
  private final Endpoint endpoint;
  private final Task task;
  private final ReportBuffer reportBuffer;
  private final PhasePart part;
  private final Pool pool;
  private final AtomicLongArray sent;
  private final long[] received;
  private final AtomicInteger blocked = new AtomicInteger();
  private long newsAt = System.nanoTime();

  /** The parcels received when it was last seen quiet, and when it last said so. */
  private long quietAt = -1;

  private long toldAt = -1;

  PartyPhase(Signal.Begin begin, Task task, Endpoint endpoint, int threads) {
    this.number = begin.number();
    this.endpoint = endpoint;
    this.task = task;
    sent = new AtomicLongArray(task.peerCount());
    received = new long[task.peerCount()];
    reportBuffer = new ReportBuffer(task.variableCount());
    part = task.follower().phase(begin.step(), reportBuffer);
    pool = new Pool(part.phase(), threads, this);
    pool.start();
  }

  @Override
  public int processCount() {
    return task.peerCount();
  }

  @Override
  public int processOf(int node) {
    int peer = task.peers()[part.hostOf(node)];
    return peer == task.self() ? Pool.HERE : peer;
  }

  @Override
  public void send(int peer, Batch batch) {
    batch.trim();
    sent.incrementAndGet(peer);
    endpoint.send(
        peer,
        new Signal.MessageBatch(
            number,
            batch.senders(),
            batch.receivers(),
            batch.checks(),
            batch.cycles(),
            part.encode(batch.messages())));
    if (endpoint.channel(peer).isFull()) {
      blocked.incrementAndGet();
      try {
        endpoint.channel(peer).awaitRoom(pool::isOver);
      } catch (InterruptedException e) {
        pool.fail(new IllegalStateException(e));
      } finally {
        blocked.decrementAndGet();
      }
    }
  }

  void deliver(int peer, Signal.MessageBatch parcel) {
    try {
      Batch batch =
          new Batch(
              parcel.senders(),
              parcel.receivers(),
              parcel.checks(),
              parcel.cycles(),
              part.decode(parcel.messages()));
      synchronized (this) {
        pool.deliver(batch);
        received[peer]++;
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      pool.fail(e);
    }
  }

  /** Never while it waits to send, or two processes could wait for each other. */
  boolean isCongested() {
    return pool.backlog() > MOST_BACKLOG && blocked.get() == 0 && !pool.isOver();
  }

  void halt() {
    pool.end();
  }

  /** Tells the coordinator what is new. True once the phase is over; throws what a node threw. */
  boolean tick() {
    if (pool.isOver() && pool.isJoinable()) {
      tellNews();
      Follower follower = task.follower();
      endpoint.send(
          Signal.COORDINATOR,
          new Signal.Done(part.tally(pool.join()), follower.parents(), follower.deletions()));
      return true;
    }
    Signal.Quiet quiet = newlyQuiet();
    if (quiet != null || System.nanoTime() - newsAt > NEWS_NANOS) {
      tellNews();
    }
    if (quiet != null) {
      endpoint.send(Signal.COORDINATOR, quiet);
    }
    return false;
  }

  private void tellNews() {
    newsAt = System.nanoTime();
    endpoint.send(Signal.COORDINATOR, reportBuffer.news(part.count()));
  }

  /** Only after a whole tick of quiet, since in most searches the next parcel is about to come. */
  private synchronized Signal.@Nullable Quiet newlyQuiet() {
    if (!pool.isQuiet()) {
      return null;
    }
    long now = Arrays.stream(received).sum();
    boolean isNew = now == quietAt && now != toldAt;
    quietAt = now;
    if (!isNew) {
      return null;
    }
    toldAt = now;
    return new Signal.Quiet(
        IntStream.range(0, received.length).mapToLong(sent::get).toArray(), received.clone());
  }
}
