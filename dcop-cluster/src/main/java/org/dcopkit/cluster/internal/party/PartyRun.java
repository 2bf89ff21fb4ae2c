package org.dcopkit.cluster.internal.party;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dcopkit.api.model.Problem;
import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Channel;
import org.dcopkit.kernel.remote.NodeHost;
import org.jspecify.annotations.Nullable;

/** What a party does while the numbering stands: runs, their phases, and pricing. */
final class PartyRun {
  private static final int MOST_EARLY = 1000;

  private record Early(int peer, Signal.MessageBatch batch) {}

  final PeerChannels peers;
  private final Channel coordinator;
  private final NodeHost host;
  private final Function<Signal.Open, Problem> problems;

  /** Batches that came before this party had heard of their phase. */
  private final List<Early> early = new ArrayList<>();

  private @Nullable PricingShare share;
  private @Nullable PartyPhase phase;
  private long lastPhase;

  /** {@code problems} gives the problem of a run as this party knows it. */
  PartyRun(
      Channel coordinator,
      PeerChannels peers,
      NodeHost host,
      Function<Signal.Open, Problem> problems) {
    this.coordinator = coordinator;
    this.peers = peers;
    this.host = host;
    this.problems = problems;
  }

  /** Follows a signal of the coordinator. */
  void follow(Signal signal) {
    if (signal instanceof Signal.Open open) {
      stop();
      Problem problem = problems.apply(open);
      share = PricingShare.of(problem, open.placement(), peers.partyCount).get(peers.self);
      new Signal.Opened(host.setUp(problem, open.setup())).sendOn(coordinator);
    } else if (signal instanceof Signal.Close) {
      stop();
      new Signal.Closed().sendOn(coordinator);
    } else if (signal instanceof Signal.Begin begin && share != null) {
      begin(begin);
    } else if (signal instanceof Signal.Stop && phase != null) {
      phase.stop();
    } else if (signal instanceof Signal.PriceRequest request && share != null) {
      new Signal.Prices(request.values().stream().map(share::price).toList()).sendOn(coordinator);
    }
  }

  void take(int peer, Signal.MessageBatch batch) {
    if (batch.phase() > lastPhase) {
      early.add(new Early(peer, batch));
    } else if (phase != null && batch.phase() == phase.number) {
      phase.deliver(peer, batch.messages());
    }
  }

  void reportIfDue() {
    if (phase != null) {
      phase.reportIfDue();
    }
  }

  /** Whether a report will be due even if no signal comes. */
  boolean needsWatching() {
    return phase != null && phase.needsWatching();
  }

  boolean isCongested() {
    return early.size() > MOST_EARLY || (phase != null && phase.isCongested());
  }

  /** Stops the nodes, without waiting for their threads. */
  void stop() {
    if (phase != null) {
      phase.stop();
    }
    phase = null;
    share = null;
  }

  private void begin(Signal.Begin begin) {
    lastPhase = begin.phase();
    phase = new PartyPhase(begin, host, coordinator, peers);
    List<Early> waiting = List.copyOf(early);
    early.clear();
    waiting.forEach(one -> take(one.peer, one.batch));
  }
}
