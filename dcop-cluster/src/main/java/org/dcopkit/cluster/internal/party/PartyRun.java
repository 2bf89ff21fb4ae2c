package org.dcopkit.cluster.internal.party;

import java.util.ArrayList;
import java.util.List;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.files.SplitFiles;
import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.remote.NodeHost;
import org.jspecify.annotations.Nullable;

/** What a party does for its coordinator once it is in: runs, their phases, and pricing. */
final class PartyRun {
  private record Early(int peer, Signal.MessageBatch batch) {}

  private final Endpoint endpoint;
  private final PartyProcess.Credentials credentials;
  private final Plugins plugins;
  private final NodeHost host;
  private final int self;
  private final int peerCount;

  /** Batches that came before this party had heard of their phase. */
  private final List<Early> early = new ArrayList<>();

  private @Nullable PricingShare share;
  private @Nullable PartyPhase phase;
  private long lastPhase;

  PartyRun(
      Endpoint endpoint,
      PartyProcess.Credentials credentials,
      Plugins plugins,
      int threads,
      int self,
      int peerCount) {
    this.endpoint = endpoint;
    this.credentials = credentials;
    this.plugins = plugins;
    this.self = self;
    this.peerCount = peerCount;
    host = NodeHost.create(plugins, threads);
  }

  /** Follows a signal of the coordinator, if there is one, and reports what is due. */
  void attend(@Nullable Signal order) {
    try {
      if (order instanceof Signal.Open open) {
        open(open);
      } else if (order instanceof Signal.Close) {
        drop();
        endpoint.send(Signal.COORDINATOR, new Signal.Closed());
      } else if (order instanceof Signal.Begin begin && share != null) {
        begin(begin);
      } else if (order instanceof Signal.Stop && phase != null) {
        phase.stop();
      } else if (order instanceof Signal.PriceRequest request && share != null) {
        endpoint.send(
            Signal.COORDINATOR,
            new Signal.Prices(request.values().stream().map(share::price).toList()));
      }
      if (phase != null) {
        phase.reportIfDue();
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      drop();
      boolean isBadInput = e instanceof InputException;
      endpoint.send(
          Signal.COORDINATOR,
          new Signal.Failed(
              isBadInput, isBadInput ? String.valueOf(e.getMessage()) : e.toString()));
    }
  }

  void take(int peer, Signal.MessageBatch batch) {
    if (batch.phase() > lastPhase) {
      early.add(new Early(peer, batch));
    } else if (phase != null && batch.phase() == phase.number) {
      phase.deliver(peer, batch.messages());
    }
  }

  boolean needsWatching() {
    return phase != null && phase.needsWatching();
  }

  boolean isCongested() {
    return phase != null && phase.isCongested();
  }

  /** Stops the run, without waiting for its threads. */
  void drop() {
    if (phase != null) {
      phase.stop();
    }
    phase = null;
    share = null;
  }

  private void open(Signal.Open open) {
    drop();
    PartyCosts sent = open.holding();
    if (!credentials.holdings().isEmpty()
        && !SplitFiles.digest(open.outline()).equals(credentials.problem())) {
      throw new InputException("the coordinator has a different problem");
    }
    Problem problem =
        open.outline().problem(sent == null ? credentials.holdings() : List.of(sent), plugins);
    share = PricingShare.of(problem, open.peers(), peerCount).get(self);
    endpoint.send(Signal.COORDINATOR, new Signal.Opened(host.setUp(problem, open.setup())));
  }

  private void begin(Signal.Begin begin) {
    lastPhase = begin.phase();
    phase = new PartyPhase(begin, host, endpoint, peerCount);
    List<Early> waiting = List.copyOf(early);
    early.clear();
    waiting.forEach(one -> take(one.peer, one.batch));
  }
}
