package org.dcopkit.kernel.internal.phase;

import org.dcopkit.api.agent.Message;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;

/** A phase as one of several processes runs it. */
public final class PhasePart {
  private final LivePhase phase;
  private final MessageCodec codec;

  PhasePart(LivePhase phase, MessageCodec codec) {
    this.phase = phase;
    this.codec = codec;
  }

  public Phase phase() {
    return phase;
  }

  /** The real agent with which a node lives, by its place in the problem's list. */
  public int hostOf(int node) {
    return phase.script.roster().hostOf(node);
  }

  public byte[] encode(Message[] messages) {
    return codec.encodeAll(messages);
  }

  public Message[] decode(byte[] bytes) {
    return codec.decodeAll(bytes);
  }

  /** The count so far in this process. It may lag a little. */
  public Count count() {
    return phase.count();
  }

  public Tally tally(NodeRuntime.Effort effort) {
    return phase.tally(effort);
  }
}
