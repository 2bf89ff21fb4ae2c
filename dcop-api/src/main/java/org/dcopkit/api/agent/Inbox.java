package org.dcopkit.api.agent;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The messages of one step, by slot. Those that come before their step wait in line. */
final class Inbox {
  private record Early(int slot, Message message) {}

  private enum Placeholder implements Message {
    DUE
  }

  private final Message[] messages;
  private @Nullable Queue<Early> early;
  private int missing;

  Inbox(int slots) {
    messages = new Message[slots];
  }

  /** Begins a step that takes one message from each slot that {@code from} accepts. */
  void expect(IntPredicate from) {
    for (int slot = 0; slot < messages.length; slot++) {
      if (from.test(slot)) {
        messages[slot] = Placeholder.DUE;
        missing++;
      }
    }
    if (early != null) {
      // One turn of the queue keeps the order of each channel.
      for (int left = early.size(); left > 0; left--) {
        Early first = early.remove();
        put(first.slot, first.message);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The placeholder is a singleton.
  void put(int slot, Message message) {
    if (messages[slot] == Placeholder.DUE) {
      messages[slot] = message;
      missing--;
    } else {
      early = early == null ? new ArrayDeque<>() : early;
      early.add(new Early(slot, message));
    }
  }

  boolean isComplete() {
    return missing == 0;
  }

  Message get(int slot) {
    return messages[slot];
  }
}
