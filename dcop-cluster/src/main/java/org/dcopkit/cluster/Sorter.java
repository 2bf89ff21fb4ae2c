package org.dcopkit.cluster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands each parcel to its phase. One may come before this process has heard of that phase. */
final class Sorter {
  private static final int MOST_EARLY = 1000;

  private record Early(int peer, Signal.Parcel parcel) {}

  private final List<Early> early = new ArrayList<>();
  private @Nullable Stint current;
  private long ended;

  /** Called in order for each peer. */
  void take(int peer, Signal.Parcel parcel) {
    Stint stint;
    synchronized (this) {
      stint = current;
      if (stint == null || stint.number != parcel.phase()) {
        if (parcel.phase() > ended) {
          early.add(new Early(peer, parcel));
        }
        return;
      }
    }
    stint.deliver(peer, parcel);
  }

  synchronized void begin(Stint stint) {
    early.forEach(one -> stint.deliver(one.peer, one.parcel));
    early.clear();
    current = stint;
  }

  /** Drops all that belongs to the phases up to this one, now and later. */
  synchronized void end(long phase) {
    ended = phase;
    current = null;
    early.removeIf(one -> one.parcel.phase() <= phase);
  }

  synchronized @Nullable Stint current() {
    return current;
  }

  synchronized boolean isCongested() {
    return current == null ? early.size() > MOST_EARLY : current.isCongested();
  }
}
