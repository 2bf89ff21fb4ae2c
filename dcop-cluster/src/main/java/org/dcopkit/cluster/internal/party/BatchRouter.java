package org.dcopkit.cluster.internal.party;

import java.util.ArrayList;
import java.util.List;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.jspecify.annotations.Nullable;

/** Hands each parcel to its phase. One may come before this process has heard of that phase. */
final class BatchRouter {
  private static final int MOST_EARLY = 1000;

  private record Early(int peer, Signal.MessageBatch parcel) {}

  private final List<Early> early = new ArrayList<>();
  private @Nullable PartyPhase current;
  private long ended;

  /** Called in order for each peer. */
  void take(int peer, Signal.MessageBatch parcel) {
    PartyPhase running;
    synchronized (this) {
      running = current;
      if (running == null || running.number != parcel.phase()) {
        if (parcel.phase() > ended) {
          early.add(new Early(peer, parcel));
        }
        return;
      }
    }
    running.deliver(peer, parcel);
  }

  synchronized void begin(PartyPhase running) {
    early.forEach(one -> running.deliver(one.peer, one.parcel));
    early.clear();
    current = running;
  }

  /** Drops all that belongs to the phases up to this one, now and later. */
  synchronized void end(long phase) {
    ended = phase;
    current = null;
    early.removeIf(one -> one.parcel.phase() <= phase);
  }

  synchronized @Nullable PartyPhase current() {
    return current;
  }

  synchronized boolean isCongested() {
    return current == null ? early.size() > MOST_EARLY : current.isCongested();
  }
}
