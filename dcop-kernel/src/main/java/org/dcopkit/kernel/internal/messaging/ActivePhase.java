package org.dcopkit.kernel.internal.messaging;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Protocol;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.kernel.internal.context.Configured;
import org.dcopkit.kernel.internal.context.Settings;
import org.dcopkit.kernel.internal.context.Stop;
import org.jspecify.annotations.Nullable;

/** A phase while it runs or is paused: what its adapters share. */
public final class ActivePhase implements Phase {
  final NodeSet nodes;
  final Incumbent incumbent;
  final MessageTypes types;

  /** Null if propagators run alone. */
  final @Nullable Configured<? extends Protocol> host;

  final int[] agents;
  final int[] hosts;

  /** Whether no two nodes share an agent or a host, which spares looking up a receiver's. */
  final boolean hasAgentPerNode;

  /** Whether there is a tracer, a listener or a codec. */
  final boolean inspectsMessages;

  final @Nullable Tracer tracer;
  final @Nullable Listeners listeners;

  /** By {@code plugin.counter}, what the nodes in this process have counted in this turn. */
  final Map<String, LongAdder> counters = new TreeMap<>();

  final @Nullable MessageCodec codec;
  final boolean copies;

  /** The chance that a message of the host to another agent is dropped. */
  final double loss;

  final Envelopes envelopes;
  final WorkMeter meter = new WorkMeter();
  Step.Allowance allowance;
  final Reports reports;

  private final Step.Kind kind;
  private final @Nullable NodeAdapter[] adapters;

  /** Those of the adapters, which {@link #count} reads at every better solution. */
  private final @Nullable Outbox[] outboxes;

  private final Stop stop;
  private final long seed;

  public ActivePhase(
      Step step, NodeSet nodes, Reports reports, PhaseServices services, Options options) {
    this.nodes = nodes;
    this.reports = reports;
    kind = step.kind();
    stop = services.stop();
    incumbent = new Incumbent(step);
    allowance = step.allowance();
    seed =
        new SplittableRandom(services.settings().seed()).nextLong()
            ^ ((name().hashCode() + (long) step.serial()) << 32);
    host = nodes.hosts().stream().findFirst().orElse(null);
    types = new MessageTypes(nodes);
    for (Configured<? extends Protocol> sender : nodes.senders()) {
      sender
          .plugin()
          .counters()
          .forEach(name -> counters.put(counterOf(sender, name), new LongAdder()));
    }
    NodeDirectory directory = nodes.directory();
    agents = IntStream.range(0, directory.nodeCount()).map(directory::agentOf).toArray();
    hosts = IntStream.range(0, directory.nodeCount()).map(directory::hostOf).toArray();
    adapters = new NodeAdapter[agents.length];
    envelopes = new Envelopes(agents.length, types.count());
    outboxes = new Outbox[agents.length];
    Writer trace = services.settings().trace();
    tracer = trace == null ? null : new Tracer(trace, name(), directory::nameOf);
    listeners = services.listeners().hearMessages() ? services.listeners() : null;
    boolean mayLose =
        host != null
            && host.plugin() instanceof Algorithm algorithm
            && algorithm.traits().contains(Trait.TOLERATES_LOSS);
    loss = mayLose ? options.get(Settings.LOSS) : 0;
    copies = options.get(Settings.COPY_MESSAGES);
    codec = copies || options.get(Settings.MEASURE_BYTES) ? services.codecs().of(this) : null;
    hasAgentPerNode =
        IntStream.range(0, agents.length).allMatch(i -> agents[i] == i && hosts[i] == i);
    inspectsMessages = tracer != null || listeners != null || codec != null;
    meter.allow(allowance, adapters.length);
  }

  static String counterOf(Configured<?> plugin, String counter) {
    return counter.contains(".") ? counter : plugin.name() + "." + counter;
  }

  /** Makes the next run of this phase go on where the last one paused. */
  public void resume(Step step) {
    allowance = step.allowance();
    incumbent.update(step);
    meter.allow(allowance, adapters.length);
    adapters().forEach(NodeAdapter::resetCounts);
    counters.values().forEach(LongAdder::reset);
  }

  @Override
  public String name() {
    return kind.label;
  }

  @Override
  public int nodeCount() {
    return adapters.length;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public Node host(int id, Port port) {
    NodeAdapter adapter = adapters[id];
    if (adapter == null) {
      adapter = new NodeAdapter(id, this, port);
      adapters[id] = adapter;
      outboxes[id] = adapter.outbox;
    }
    adapter.attach(port);
    return adapter;
  }

  @Override
  public boolean isStopped() {
    return stop.isRaised();
  }

  /** The real agent with which a node lives, by its place in the problem's list. */
  public int hostOf(int node) {
    return hosts[node];
  }

  public NodeSet nodes() {
    return nodes;
  }

  public MessageTypes types() {
    return types;
  }

  public Reports reports() {
    return reports;
  }

  /** The last cycle that a node is in, for when the runtime has failed and cannot tell. */
  public long cycle() {
    return adapters().mapToLong(adapter -> adapter.outbox.cycle()).max().orElse(0);
  }

  /** The adapters hosted in this process. */
  private Stream<NodeAdapter> adapters() {
    return Arrays.stream(adapters).filter(Objects::nonNull);
  }

  /** From another thread it may lag a little. */
  public TrafficCount count() {
    long messages = 0;
    long hop = allowance.firstHop();
    for (Outbox outbox : outboxes) {
      if (outbox != null) {
        messages += outbox.sentInAll;
        hop = Math.max(hop, outbox.hop);
      }
    }
    return new TrafficCount(messages, hop);
  }

  public PhaseMetrics metrics(NodeRuntime.Effort effort) {
    long[] sent = new long[types.count()];
    long[] checks = new long[nodes.senders().size()];
    long lost = 0;
    long bytes = 0;
    long largestBytes = 0;
    long work = 0;
    long localOptimum = PhaseMetrics.NONE;
    boolean isPaused = false;
    boolean isAbandoned = false;
    boolean isOutOfHops = false;
    List<NodeAdapter> waiting = new ArrayList<>();
    for (NodeAdapter adapter : adapters) {
      if (adapter == null) {
        continue;
      }
      Outbox outbox = adapter.outbox;
      for (int type = 0; type < sent.length; type++) {
        sent[type] += outbox.sent[type];
      }
      outbox.addChecksTo(checks);
      lost += outbox.lost;
      bytes += outbox.bytes;
      largestBytes = Math.max(largestBytes, outbox.largestBytes);
      work = Costs.add(work, outbox.work());
      localOptimum = PhaseMetrics.cheaper(localOptimum, outbox.localOptimum);
      isPaused |= outbox.holdsAny();
      isAbandoned |= adapter.isBrokenOff();
      isOutOfHops |= outbox.isOutOfHops;
      if (!adapter.isFinished()) {
        waiting.add(adapter);
      }
    }
    Schedule.Ending ending = isPaused ? Schedule.Ending.PAUSED : Schedule.Ending.COMPLETED;
    return new PhaseMetrics(
        sent,
        lost,
        checks,
        bytes,
        largestBytes,
        effort.cycles(),
        effort.nccc(),
        work,
        count().hop(),
        localOptimum,
        waiting.stream()
            .limit(PhaseMetrics.MOST_NAMES)
            .map(adapter -> nodes.directory().nameOf(adapter.id))
            .toList(),
        waiting.size(),
        isAbandoned ? Schedule.Ending.ABANDONED : ending,
        isOutOfHops,
        counters.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, counter -> counter.getValue().sum())));
  }
}
