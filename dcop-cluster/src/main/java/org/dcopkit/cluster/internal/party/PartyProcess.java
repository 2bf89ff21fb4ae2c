package org.dcopkit.cluster.internal.party;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.protocol.PluginSignatures;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.protocol.SignalCodec;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.dcopkit.cluster.internal.transport.Event;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.dcopkit.cluster.internal.transport.TlsProbe;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Status;
import org.dcopkit.kernel.remote.RemoteFailure;
import org.jspecify.annotations.Nullable;

/**
 * A node's process: it asks to be let in, connects to the other nodes, and serves until sent away.
 */
public final class PartyProcess {
  /**
   * What a node brings.
   *
   * @param problem the digest that it shows for the problem
   * @param files the digest that it shows for each of its places
   */
  public record Credentials(String problem, Map<String, String> files, List<PartyCosts> holdings) {}

  private static final long KNOCK_MILLIS = 250;
  private static final long PROBE_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final long TICK_MILLIS = 1;

  private final NetworkSettings network;

  private final Credentials credentials;
  private final Plugins plugins;
  private final int threads;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private volatile boolean isCongested;
  private final long deadline;
  private @Nullable PartyRun run;

  public PartyProcess(
      NetworkSettings network, Credentials credentials, Plugins plugins, int threads) {
    this.network = network;

    this.credentials = credentials;
    this.plugins = plugins;
    this.threads = threads;
    deadline = System.nanoTime() + network.arrival().toNanos();
  }

  /** The address is asked for only once this node listens, which takes a while. */
  public Signal.Dismissal serve(Supplier<Address> invitation) {
    try (Endpoint endpoint = new Endpoint(network, new SignalCodec(), events::add)) {
      Address coordinator = invitation.get();
      int self = enter(endpoint, coordinator);
      endpoint.link(self, Signal.COORDINATOR, coordinator, () -> false);
      endpoint.join(coordinator);
      Signal.Dismissal bye = work(endpoint, coordinator, self);
      leave(endpoint, new Signal.Left());
      return bye;
    } catch (RemoteFailure e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return failed("the node was interrupted");
    } finally {
      if (run != null) {
        run.drop();
      }
    }
  }

  /** Returns this node's number. */
  private int enter(Endpoint endpoint, Address coordinator) throws InterruptedException {
    String who = "the coordinator at " + coordinator;
    String within = " within " + network.arrival().toSeconds() + " s";
    while (!TlsProbe.isListening(coordinator)) {
      if (System.nanoTime() > deadline) {
        throw new RemoteFailure(who + " could not be reached" + within);
      }
      Thread.sleep(KNOCK_MILLIS);
    }
    Signal request =
        new Signal.JoinRequest(
            endpoint.address(),
            credentials.problem(),
            credentials.files(),
            PluginSignatures.of(plugins));
    long probeAt = System.nanoTime() + PROBE_NANOS;
    do {
      endpoint.knock(coordinator, request);
      Event event = events.poll(KNOCK_MILLIS, TimeUnit.MILLISECONDS);
      Signal answer = event instanceof Event.Knock knock ? (Signal) knock.signal() : null;
      if (answer instanceof Signal.Welcome welcome) {
        return welcome.peer();
      } else if (answer instanceof Signal.Refusal refusal) {
        throw new RemoteFailure(who + " turned this node away: " + refusal.cause());
      } else if (event instanceof Event.Broken broken) {
        throw new RemoteFailure(broken.cause());
      } else if (!credentials.holdings().isEmpty() && System.nanoTime() > probeAt) {
        Optional<String> obstacle = TlsProbe.obstacle(coordinator, network.tls());
        if (obstacle.isPresent()) {
          throw new RemoteFailure("cannot join " + who + ": " + obstacle.get());
        }
        probeAt = System.nanoTime() + PROBE_NANOS;
      }
    } while (System.nanoTime() < deadline || !events.isEmpty());
    throw new RemoteFailure(
        who
            + " did not answer"
            + within
            + "; it must be named as it names itself, and be able to reach this node at "
            + endpoint.address()
            + (network.tls() == null ? "" : ", a host that this node's certificate must name"));
  }

  private Signal.Dismissal work(Endpoint endpoint, Address coordinator, int self)
      throws InterruptedException {
    long joinBy = Math.max(deadline, System.nanoTime() + network.patience().toNanos());
    boolean isWatching = false;
    int links = 0;
    int peerCount = -1;
    while (true) {
      Event event =
          events.poll(
              run == null || !run.needsWatching() ? KNOCK_MILLIS : TICK_MILLIS,
              TimeUnit.MILLISECONDS);
      Signal order =
          event instanceof Event.Heard heard && heard.peer() == Signal.COORDINATOR
              ? (Signal) heard.signal()
              : null;
      if (order instanceof Signal.Dismissal bye) {
        return bye;
      } else if (order instanceof Signal.Peers peers) {
        peerCount = peers.addresses().size();
        link(endpoint, self, peers.addresses());
      } else if (event instanceof Event.Linked) {
        links++;
      } else if (event instanceof Event.Joined member) {
        isWatching |= member.address().equals(coordinator);
      } else if (event instanceof Event.Broken broken) {
        throw resign(endpoint, broken.cause());
      } else if (event instanceof Event.Stalled silent) {
        throw resign(endpoint, "the channel from " + silent.address() + " has gone silent");
      } else if (event instanceof Event.Unreachable silent
          && silent.address().equals(coordinator)) {
        throw new RemoteFailure(
            "the coordinator at %s has not answered for %d s"
                .formatted(coordinator, network.patience().toSeconds()));
      }
      if (run != null) {
        if (event instanceof Event.Heard heard
            && heard.signal() instanceof Signal.MessageBatch batch) {
          run.take(heard.peer(), batch);
        }
        run.attend(order);
        isCongested = run.isCongested();
      } else if (isWatching && links == peerCount - 1) {
        run = new PartyRun(endpoint, credentials, plugins, threads, self, peerCount);
        endpoint.send(Signal.COORDINATOR, new Signal.Ready());
      } else if (!isWatching && System.nanoTime() > joinBy) {
        throw new RemoteFailure("the cluster of the coordinator at " + coordinator + " is gone");
      }
    }
  }

  private static RemoteFailure resign(Endpoint endpoint, String cause) throws InterruptedException {
    leave(endpoint, new Signal.Failed(false, cause));
    return new RemoteFailure(cause);
  }

  private static void leave(Endpoint endpoint, Signal lastWord) throws InterruptedException {
    endpoint.send(Signal.COORDINATOR, lastWord);
    // It must pass the producer controller before that is stopped.
    Thread.sleep(KNOCK_MILLIS);
  }

  private void link(Endpoint endpoint, int self, List<Address> addresses) {
    for (int peer = 1; peer < addresses.size(); peer++) {
      if (peer != self) {
        network.requireSafe(addresses.get(peer));
        endpoint.link(self, peer, addresses.get(peer), () -> isCongested);
      }
    }
  }

  private static Signal.Dismissal failed(String cause) {
    return new Signal.Dismissal(Status.UNKNOWN, Map.of(), cause);
  }
}
