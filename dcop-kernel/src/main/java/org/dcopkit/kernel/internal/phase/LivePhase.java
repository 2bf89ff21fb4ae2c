package org.dcopkit.kernel.internal.phase;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;
import org.jspecify.annotations.Nullable;

/** A phase while it runs: what its sites share. */
final class LivePhase implements Phase {
  final Script script;
  final MessageTypes types;

  /** Types below this number are the host's, the rest its companions'. */
  final int hostTypes;

  final int[] agents;
  final @Nullable Tracer tracer;
  final @Nullable MessageCodec codec;
  final boolean copies;
  private final @Nullable Site[] sites;
  private final Stop stop;
  private final long seed;

  LivePhase(
      Script script,
      long seed,
      Stop stop,
      @Nullable Writer trace,
      @Nullable Codecs codecs,
      boolean copies) {
    this.script = script;
    this.seed = new SplittableRandom(seed).nextLong() ^ ((long) script.name().hashCode() << 32);
    this.stop = stop;
    this.copies = copies;
    Companions companions = script.companions();
    MessageTypes own = new MessageTypes(List.of(script.protocol()));
    hostTypes = own.count();
    types =
        companions == null
            ? own
            : new MessageTypes(List.of(script.protocol(), companions.propagator()));
    agents =
        IntStream.range(0, script.roster().nodeCount()).map(script.roster()::agentOf).toArray();
    sites = new Site[agents.length];
    tracer = trace == null ? null : new Tracer(trace, script.name(), script.roster()::nameOf);
    codec = codecs == null ? null : codecs.of(types);
  }

  @Override
  public String name() {
    return script.name();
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
    Site site = new Site(id, this, port);
    sites[id] = site;
    return site;
  }

  @Override
  public boolean isStopped() {
    return stop.isRaised();
  }

  /** The sites hosted in this process. */
  private Stream<Site> sites() {
    return Arrays.stream(sites).filter(Objects::nonNull);
  }

  /** The count so far. From another thread it may lag a little. */
  long messages() {
    return sites().mapToLong(Site::sentInAll).sum();
  }

  Tally tally(NodeRuntime.Effort effort) {
    long[] sent = new long[types.count()];
    long bytes = 0;
    long largestBytes = 0;
    List<String> waiting = new ArrayList<>();
    int waitingCount = 0;
    for (int id = 0; id < sites.length; id++) {
      Site site = sites[id];
      if (site != null) {
        Arrays.setAll(sent, type -> sent[type] + site.sent[type]);
        bytes += site.bytes;
        largestBytes = Math.max(largestBytes, site.largestBytes);
        if (!site.isFinished() && ++waitingCount <= Tally.MOST_NAMES) {
          waiting.add(script.roster().nameOf(id));
        }
      }
    }
    return new Tally(
        sent, bytes, largestBytes, effort.cycles(), effort.nccc(), waiting, waitingCount);
  }
}
