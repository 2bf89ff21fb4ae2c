package org.dcopkit.kernel.internal.messaging;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Pruning;
import org.dcopkit.api.runtime.Phase;
import org.dcopkit.kernel.internal.context.BrokenContract;
import org.dcopkit.kernel.internal.context.Configured;
import org.dcopkit.kernel.internal.context.Stop;
import org.jspecify.annotations.Nullable;

/** One node's place in a phase: its context on one side, and the runtime's node on the other. */
final class NodeAdapter implements Node, NodeContext, Pruning {
  final int id;
  final Outbox outbox;
  private final ActivePhase phase;
  private final @Nullable Companion companion;
  private @Nullable Node node;
  private @Nullable RandomGenerator random;
  private boolean finished;
  private boolean brokenOff;

  NodeAdapter(int id, ActivePhase phase, Phase.Port port) {
    this.id = id;
    this.phase = phase;
    Companions companions = phase.host == null ? null : phase.nodes.companions();
    companion = companions == null ? null : companions.get(id);
    outbox = new Outbox(id, phase, port, companion);
    if (companions != null) {
      companions.moveTo(this);
    }
  }

  void attach(Phase.Port port) {
    outbox.attach(port);
  }

  void resetCounts() {
    outbox.resetCounts();
  }

  boolean isFinished() {
    return finished;
  }

  boolean isBrokenOff() {
    return brokenOff;
  }

  @Override
  public void start() {
    try {
      if (node == null) {
        node = phase.nodes.maker().make(id, phase.incumbent, this);
        node.start();
        actCompanion();
      } else {
        outbox.release();
        if (!finished) {
          node.resumed();
        }
        if (phase.host == null && node instanceof Companion alone) {
          alone.tighten(phase.incumbent.limit());
          alone.act();
        }
      }
    } catch (Stop.Interruption e) {
      breakOff();
    }
  }

  @Override
  public void receive(int sender, Message arrived) {
    Envelope envelope = (Envelope) arrived;
    outbox.hop = Math.max(outbox.hop, envelope.hop());
    outbox.limit = Math.min(outbox.limit, envelope.limit());
    if (finished || node == null) {
      return;
    }
    Message message = envelope.body();
    try {
      if (companion == null) {
        node.receive(sender, message);
      } else if (message instanceof Piggybacked piggybacked) {
        companion.receive(sender, piggybacked.payload());
        node.receive(sender, piggybacked.body());
      } else {
        (phase.types.isHosts(phase.types.indexOf(message)) ? node : companion)
            .receive(sender, message);
      }
    } catch (Stop.Interruption e) {
      breakOff();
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
      breakOff();
    }
  }

  private void actCompanion() {
    if (companion != null && !finished) {
      companion.act();
    }
  }

  private void breakOff() {
    finished = true;
    brokenOff = true;
  }

  @Override
  public void send(int to, Message message) {
    outbox.send(to, message);
  }

  @Override
  public Options options() {
    return requireNonNull(phase.host).options();
  }

  @Override
  public boolean losesMessages() {
    return phase.loss > 0;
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
    outbox.countChecks(checks);
    if (phase.isStopped() || phase.meter.isAbandoned()) {
      throw new Stop.Interruption();
    }
  }

  @Override
  public void count(String counter, long amount) {
    count(requireNonNull(phase.host), counter, amount);
  }

  void count(Configured<?> plugin, String counter, long amount) {
    String name = ActivePhase.counterOf(plugin, counter);
    LongAdder sum = phase.counters.get(name);
    if (sum == null) {
      throw new BrokenContract(
          "a node counted '" + name + "', which its plugin's counters() does not declare");
    }
    sum.add(amount);
  }

  @Override
  public Pruning pruning() {
    return this;
  }

  @Override
  public boolean isDeleted(int value) {
    return companion != null && companion.isDeleted(value);
  }

  @Override
  public void tighten(long limit) {
    if (companion != null) {
      outbox.limit = Math.min(outbox.limit, limit);
      companion.tighten(limit);
    }
  }

  @Override
  public void boundValue(int value, long bound) {
    if (companion != null) {
      companion.boundValue(value, bound);
    }
  }

  @Override
  public void reportWorkingValue(int value) {
    phase.reports.workingValue(id, value);
  }

  @Override
  public void reportValue(long solution, int variable, int value) {
    phase.reports.value(solution, variable, value);
  }

  @Override
  public void reportCost(long solution, long cost) {
    phase.reports.cost(solution, cost);
  }

  @Override
  public void reportLocalOptimum(long cost) {
    outbox.localOptimum = PhaseMetrics.cheaper(outbox.localOptimum, Math.max(0, cost));
  }

  /** A bound may rest on deletions under any limit that could have had an effect here. */
  @Override
  public void reportLowerBound(long bound) {
    phase.reports.lowerBound(Math.min(bound, Math.min(outbox.limit, phase.incumbent.limit())));
  }

  @Override
  public void reportOptimum(long cost) {
    phase.reports.optimum(Math.min(cost, phase.incumbent.limit()));
  }

  @Override
  public void finish() {
    finished = true;
  }
}
