package org.dcopkit.kernel.internal.phase;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Pruning;
import org.dcopkit.api.runtime.Phase;
import org.jspecify.annotations.Nullable;

/** One node's place in a phase: its context on one side, and the runtime's node on the other. */
final class Site implements Node, NodeContext {
  private static final Pruning NO_PRUNING =
      new Pruning() {
        @Override
        public boolean isDeleted(int value) {
          return false;
        }

        @Override
        public void tighten(long limit) {}

        @Override
        public void boundValue(int value, long bound) {}
      };

  final long[] sent;
  long bytes;
  long largestBytes;

  private final int id;
  private final int agent;
  private final LivePhase phase;
  private final Phase.Port port;
  private final @Nullable Companion companion;
  private @Nullable Node node;
  private @Nullable RandomGenerator random;
  private boolean finished;

  Site(int id, LivePhase phase, Phase.Port port) {
    this.id = id;
    this.agent = phase.agents[id];
    this.phase = phase;
    this.port = port;
    this.sent = new long[phase.types.count()];
    Companions companions = phase.script.companions();
    this.companion = companions == null ? null : companions.moveTo(id, this);
  }

  long sentInAll() {
    long total = 0;
    for (long count : sent) {
      total += count;
    }
    return total;
  }

  boolean isFinished() {
    return finished;
  }

  @Override
  public void start() {
    try {
      node = phase.script.maker().make(id, this);
      node.start();
      actCompanion();
    } catch (Stop.Interruption e) {
      finished = true;
    }
  }

  @Override
  public void receive(int sender, Message message) {
    if (finished || node == null) {
      return;
    }
    try {
      if (companion == null) {
        node.receive(sender, message);
      } else if (message instanceof Carried carried) {
        companion.receive(sender, carried.payload());
        node.receive(sender, carried.body());
      } else {
        (phase.types.indexOf(message) < phase.hostTypes ? node : companion)
            .receive(sender, message);
      }
    } catch (Stop.Interruption e) {
      finished = true;
    }
  }

  @Override
  public void act() {
    if (finished || node == null) {
      return;
    }
    try {
      actCompanion();
      node.act();
      actCompanion();
    } catch (Stop.Interruption e) {
      finished = true;
    }
  }

  private void actCompanion() {
    if (companion != null && !finished) {
      companion.act();
    }
  }

  @Override
  public void send(int to, Message message) {
    int type = phase.types.indexOf(message);
    if (type < 0 || to < 0 || to >= phase.agents.length) {
      throw new BrokenContract(
          phase.script.protocol().name()
              + " sent "
              + message.getClass().getName()
              + (type < 0
                  ? ", which its messages() does not declare"
                  : " to node " + to + ", which does not exist"));
    }
    Message outgoing = message;
    if (companion != null && type < phase.hostTypes) {
      Message payload = companion.payloadFor(to);
      outgoing = payload == null ? message : new Carried(message, payload);
    }
    boolean counted = phase.agents[to] != agent;
    if (counted) {
      sent[type]++;
    }
    if (phase.tracer != null) {
      phase.tracer.write(port.cycle(), id, to, phase.types.name(type), outgoing);
    }
    if (phase.codec != null) {
      byte[] wire = phase.codec.encode(outgoing);
      if (counted) {
        bytes += wire.length;
        largestBytes = Math.max(largestBytes, wire.length);
      }
      outgoing = phase.copies ? phase.codec.decode(wire) : outgoing;
    }
    port.send(to, outgoing);
  }

  @Override
  public Options options() {
    return phase.script.options();
  }

  @Override
  public RandomGenerator random() {
    if (random == null) {
      random = new SplittableRandom(phase.seed() + id + 1).split();
    }
    return random;
  }

  @Override
  public void countChecks(long checks) {
    port.countChecks(checks);
    if (phase.isStopped()) {
      throw new Stop.Interruption();
    }
  }

  @Override
  public Pruning pruning() {
    return companion == null ? NO_PRUNING : companion;
  }

  @Override
  public void reportWorkingValue(int value) {
    phase.script.reports().workingValue(id, value);
  }

  @Override
  public void reportValue(long solution, int variable, int value) {
    phase.script.reports().value(solution, variable, value);
  }

  @Override
  public void reportCost(long solution, long cost) {
    phase.script.reports().cost(solution, cost);
  }

  @Override
  public void reportLowerBound(long bound) {
    phase.script.reports().lowerBound(bound);
  }

  @Override
  public void reportOptimum(long cost) {
    phase.script.reports().optimum(cost);
  }

  @Override
  public void finish() {
    finished = true;
  }
}
