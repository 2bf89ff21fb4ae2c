package org.dcopkit.kernel.internal.messaging;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.runtime.Phase;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.kernel.internal.context.BrokenContract;
import org.dcopkit.kernel.internal.context.Configured;
import org.jspecify.annotations.Nullable;

/**
 * The way of one node's messages to the runtime. It checks, counts and marks them, and holds back
 * those that the phase's allowance does not cover. Hops and work only grow, so once a message is
 * held, so are the later ones on its channel.
 */
final class Outbox {
  private record Held(int to, Message message) {}

  private static final long[] NO_PROPAGATORS = {};

  final long[] sent;
  long sentInAll;
  long lost;

  /** The part of its checks that each propagator made. */
  final long[] propagatorChecks;

  long bytes;
  long largestBytes;
  boolean isOutOfHops;
  long localOptimum = PhaseMetrics.NONE;

  /** The marks of {@link Envelope}, as they stand at this node. */
  long hop;

  long limit = INFINITY;

  private final int id;
  private final ActivePhase phase;
  private final @Nullable Companion companion;

  /** Decides which messages are dropped, apart from the node's own draws. Null without loss. */
  private final @Nullable SplittableRandom losses;

  private Phase.Port port;
  private List<Held> held = List.of();
  private long checks;
  private long work;
  private long unreported;

  /** The copies of a broadcast share it. */
  private @Nullable Envelope last;

  private int lastType;

  Outbox(int id, ActivePhase phase, Phase.Port port, @Nullable Companion companion) {
    this.id = id;
    this.phase = phase;
    this.port = port;
    this.companion = companion;
    losses = phase.loss == 0 ? null : new SplittableRandom(phase.seed() - id - 1).split();
    sent = new long[phase.types.count()];
    Companions companions = phase.nodes.companions();
    propagatorChecks =
        companions == null ? NO_PROPAGATORS : new long[companions.propagators().size()];
  }

  void attach(Phase.Port newPort) {
    port = newPort;
    hop = phase.allowance.firstHop();
  }

  void resetCounts() {
    Arrays.fill(sent, 0);
    Arrays.fill(propagatorChecks, 0);
    sentInAll = 0;
    lost = 0;
    checks = 0;
    bytes = 0;
    work = 0;
    localOptimum = PhaseMetrics.NONE;
    isOutOfHops = false;
  }

  long work() {
    return work;
  }

  long cycle() {
    return port.cycle();
  }

  boolean holdsAny() {
    return !held.isEmpty();
  }

  /** Sends what the last turn held back. */
  void release() {
    List<Held> due = held;
    held = List.of();
    due.forEach(one -> send(one.to, one.message));
  }

  void countChecks(long count) {
    port.countChecks(count);
    checks += count;
    addWork(count);
  }

  /** Adds to the checks of each of the phase's senders, of which the propagators come last. */
  void addChecksTo(long[] bySender) {
    bySender[0] += checks;
    for (int member = 0; member < propagatorChecks.length; member++) {
      bySender[0] -= propagatorChecks[member];
      bySender[bySender.length - propagatorChecks.length + member] += propagatorChecks[member];
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same message has the same type.
  void send(int to, Message message) {
    Envelope envelope = last;
    int type =
        envelope != null && envelope.body() == message ? lastType : phase.types.indexOf(message);
    if (type < 0 || to < 0 || to >= phase.agents.length) {
      throw undeliverable(to, type, message);
    }
    boolean leavesHost = phase.hasAgentPerNode ? to != id : phase.hosts[to] != phase.hosts[id];
    long arrival = leavesHost ? hop + 1 : hop;
    if (arrival > phase.allowance.lastHop() || phase.meter.isSpent()) {
      hold(to, message, arrival);
      return;
    }
    boolean counted = phase.hasAgentPerNode ? to != id : phase.agents[to] != phase.agents[id];
    if (counted) {
      sent[type]++;
      sentInAll++;
    }
    Message outgoing = companion == null ? message : withPayload(companion, to, type, message);
    if (phase.inspectsMessages) {
      outgoing = inspect(to, type, outgoing, counted);
    }
    if (envelope == null || !envelope.is(arrival, limit, outgoing)) {
      envelope = phase.envelopes.of(type, arrival, limit, outgoing);
      last = envelope;
      lastType = type;
    }
    // What the kernel sends to set a phase up, such as owned tables, always arrives.
    if (losses != null
        && leavesHost
        && phase.types.senderOf(type) == 0
        && losses.nextDouble() < phase.loss) {
      lost++;
    } else {
      port.send(to, envelope);
    }
    addWork(Schedule.Turn.MESSAGE);
  }

  private BrokenContract undeliverable(int to, int type, Message message) {
    return new BrokenContract(
        Configured.names(phase.nodes.senders())
            + " sent "
            + message.getClass().getName()
            + (type < 0
                ? ", which its messages() does not declare"
                : " to node " + to + ", which does not exist"));
  }

  private void hold(int to, Message message, long arrival) {
    if (arrival > phase.allowance.lastHop()) {
      isOutOfHops = true;
      phase.meter.windDown();
    }
    held = held.isEmpty() ? new ArrayList<>() : held;
    held.add(new Held(to, message));
  }

  private Message withPayload(Companion source, int to, int type, Message message) {
    Message payload = phase.types.isHosts(type) ? source.payloadFor(to) : null;
    return payload == null ? message : new Piggybacked(message, payload);
  }

  /** Traces and measures a message; returns it, or its copy. */
  private Message inspect(int to, int type, Message message, boolean counted) {
    if (phase.tracer != null) {
      phase.tracer.write(port.cycle(), id, to, phase.types.name(type), message);
    }
    if (phase.listeners != null) {
      phase.listeners.sent(phase.nodes.directory(), id, to, message);
    }
    if (phase.codec == null) {
      return message;
    }
    byte[] wire = phase.codec.encode(message);
    if (counted) {
      bytes += wire.length;
      largestBytes = Math.max(largestBytes, wire.length);
    }
    return phase.copies ? phase.codec.decode(wire) : message;
  }

  private void addWork(long amount) {
    work = Costs.add(work, amount);
    unreported = Costs.add(unreported, amount);
    if (unreported > phase.meter.grain()) {
      phase.meter.add(unreported);
      unreported = 0;
    }
  }
}
