package org.dcopkit.kernel.internal.threads;

import java.util.Arrays;
import org.dcopkit.api.agent.Message;

/** Messages in the order they were sent, each with its sender's counts of checks and cycles. */
public final class Batch {
  private int[] senders;
  private int[] receivers;
  private long[] checks;
  private long[] cycles;
  private Message[] messages;
  private int size;

  Batch() {
    this(new int[8], new int[8], new long[8], new long[8], new Message[8]);
    size = 0;
  }

  /** A full batch over arrays of one length, which are not copied. */
  public Batch(int[] senders, int[] receivers, long[] checks, long[] cycles, Message[] messages) {
    this.senders = senders;
    this.receivers = receivers;
    this.checks = checks;
    this.cycles = cycles;
    this.messages = messages;
    size = messages.length;
  }

  void add(int sender, int receiver, long checkCount, long cycle, Message message) {
    if (size == messages.length) {
      resize(2 * size);
    }
    senders[size] = sender;
    receivers[size] = receiver;
    checks[size] = checkCount;
    cycles[size] = cycle;
    messages[size++] = message;
  }

  void clear() {
    Arrays.fill(messages, 0, size, null);
    size = 0;
  }

  /** Cuts the arrays, which may be longer than the batch, to its size. */
  public void trim() {
    resize(size);
  }

  public int size() {
    return size;
  }

  public int[] senders() {
    return senders;
  }

  public int[] receivers() {
    return receivers;
  }

  public long[] checks() {
    return checks;
  }

  public long[] cycles() {
    return cycles;
  }

  public Message[] messages() {
    return messages;
  }

  private void resize(int length) {
    senders = Arrays.copyOf(senders, length);
    receivers = Arrays.copyOf(receivers, length);
    checks = Arrays.copyOf(checks, length);
    cycles = Arrays.copyOf(cycles, length);
    messages = Arrays.copyOf(messages, length);
  }
}
