package org.dcopkit.cluster.internal.coordinator;

import java.util.HashMap;
import java.util.Map;
import org.dcopkit.cluster.internal.protocol.Signal;

/**
 * Detects the end of a phase by counting on each channel, after Mattern. Each party tells its
 * counts of batches when it is idle. If both ends of every channel agree, no party can have been
 * woken since: the first to be would have got a batch that its sender counted and it did not.
 */
final class Quiescence {
  private final Map<Integer, Signal.Idle> latest = new HashMap<>();
  private final int parties;

  Quiescence(int parties) {
    this.parties = parties;
  }

  void note(int party, Signal.Idle idle) {
    latest.put(party, idle);
  }

  boolean isReached() {
    if (latest.size() < parties) {
      return false;
    }
    for (Map.Entry<Integer, Signal.Idle> from : latest.entrySet()) {
      for (Map.Entry<Integer, Signal.Idle> to : latest.entrySet()) {
        if (from.getValue().sent()[to.getKey()] != to.getValue().received()[from.getKey()]) {
          return false;
        }
      }
    }
    return true;
  }
}
