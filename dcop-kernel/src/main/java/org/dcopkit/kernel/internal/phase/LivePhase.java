package org.dcopkit.kernel.internal.phase;

import java.io.Writer;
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
import org.dcopkit.api.Plugin;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;
import org.dcopkit.api.spi.Protocol;
import org.dcopkit.api.spi.Schedule;
import org.jspecify.annotations.Nullable;

/** A phase while it runs or is paused: what its sites share. */
public final class LivePhase implements Phase {
  final Script script;
  final MessageTypes types;

  /** Types below this number are the host's, the rest its companions'. */
  final int hostTypes;

  final int[] agents;
  final int[] hosts;
  final @Nullable Tracer tracer;
  final @Nullable Listeners listeners;

  /** By {@code plugin.counter}, what the nodes in this process have counted in this turn. */
  final Map<String, LongAdder> counters = new TreeMap<>();

  final @Nullable MessageCodec codec;
  final boolean copies;
  final WorkMeter meter = new WorkMeter();
  Step.Allowance allowance;
  Reports reports;
  private final String name;
  private final @Nullable Site[] sites;
  private final Stop stop;
  private final long seed;

  LivePhase(
      Step step,
      Script script,
      Reports reports,
      long seed,
      Stop stop,
      @Nullable Writer trace,
      @Nullable Listeners listeners,
      @Nullable Codecs codecs,
      boolean copies) {
    this.script = script;
    this.reports = reports;
    this.stop = stop;
    this.copies = copies;
    name = step.phase();
    allowance = step.allowance();
    long turn = step.mode() == Step.Mode.STACK ? 0 : step.number();
    this.seed = new SplittableRandom(seed).nextLong() ^ ((name.hashCode() + turn) << 32);
    Companions companions = script.companions();
    MessageTypes own = new MessageTypes(List.of(script.protocol()));
    hostTypes = own.count();
    types =
        companions == null
            ? own
            : new MessageTypes(List.of(script.protocol(), companions.propagator()));
    this.listeners = listeners;
    declare(script.protocol());
    if (companions != null) {
      declare(companions.propagator());
    }
    Roster roster = script.roster();
    agents = IntStream.range(0, roster.nodeCount()).map(roster::agentOf).toArray();
    hosts = IntStream.range(0, roster.nodeCount()).map(roster::hostOf).toArray();
    sites = new Site[agents.length];
    tracer = trace == null ? null : new Tracer(trace, name, roster::nameOf);
    codec = codecs == null ? null : codecs.of(types);
    meter.allow(allowance, sites.length);
  }

  /** Several propagators together have named their counters in full. */
  static String counterOf(Plugin plugin, String counter) {
    return counter.contains(".") ? counter : plugin.name() + "." + counter;
  }

  private void declare(Protocol protocol) {
    protocol
        .counters()
        .forEach(counter -> counters.put(counterOf(protocol, counter), new LongAdder()));
  }

  /** Makes the next run of this phase go on where the last one paused. */
  void resume(Step step, Reports newReports) {
    reports = newReports;
    allowance = step.allowance();
    script.incumbent().update(step);
    meter.allow(allowance, sites.length);
    sites().forEach(Site::resetCounts);
    counters.values().forEach(LongAdder::reset);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int nodeCount() {
    return sites.length;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public Node host(int id, Port port) {
    Site site = sites[id];
    if (site == null) {
      site = new Site(id, this, port);
      sites[id] = site;
    }
    site.attach(port);
    return site;
  }

  @Override
  public boolean isStopped() {
    return stop.isRaised();
  }

  /** The real agent with which a node lives, by its place in the problem's list. */
  public int hostOf(int node) {
    return hosts[node];
  }

  public Reports reports() {
    return reports;
  }

  /** The last cycle that a node is in, for when the runtime has failed and cannot tell. */
  public long cycle() {
    return sites().mapToLong(site -> site.outbox.cycle()).max().orElse(0);
  }

  /** The sites hosted in this process. */
  private Stream<Site> sites() {
    return Arrays.stream(sites).filter(Objects::nonNull);
  }

  /** From another thread it may lag a little. */
  public Count count() {
    long messages = 0;
    long hop = allowance.firstHop();
    for (Site site : sites) {
      if (site != null) {
        messages += site.outbox.sentInAll();
        hop = Math.max(hop, site.outbox.hop);
      }
    }
    return new Count(messages, hop);
  }

  public Tally tally(NodeRuntime.Effort effort) {
    List<Outbox> outboxes = sites().map(site -> site.outbox).toList();
    long[] sent = new long[types.count()];
    outboxes.forEach(outbox -> Arrays.setAll(sent, type -> sent[type] + outbox.sent[type]));
    List<Site> waiting = sites().filter(site -> !site.isFinished()).toList();
    Schedule.Ending ending =
        outboxes.stream().anyMatch(Outbox::holdsAny)
            ? Schedule.Ending.PAUSED
            : Schedule.Ending.COMPLETED;
    return new Tally(
        sent,
        outboxes.stream().mapToLong(outbox -> outbox.bytes).sum(),
        outboxes.stream().mapToLong(outbox -> outbox.largestBytes).max().orElse(0),
        effort.cycles(),
        effort.nccc(),
        outboxes.stream().mapToLong(Outbox::work).reduce(0, Costs::add),
        count().hop(),
        waiting.stream()
            .limit(Tally.MOST_NAMES)
            .map(site -> script.roster().nameOf(site.id))
            .toList(),
        waiting.size(),
        sites().anyMatch(Site::isBrokenOff) ? Schedule.Ending.ABANDONED : ending,
        outboxes.stream().anyMatch(outbox -> outbox.isOutOfHops),
        counters.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, counter -> counter.getValue().sum())));
  }
}
