package org.dcopkit.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Status;
import org.dcopkit.kernel.internal.remote.RemoteFailure;
import org.jspecify.annotations.Nullable;

/**
 * A node's process: it asks to be let in, connects to the other nodes, and serves until sent away.
 */
final class Worker {
  /**
   * What a node brings.
   *
   * @param problem the digest that it shows for the problem
   * @param files the digest that it shows for each of its places
   */
  record Papers(String problem, Map<String, String> files, List<Holding> holdings) {}

  private static final long KNOCK_MILLIS = 250;
  private static final long PROBE_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final long TICK_MILLIS = 2;

  private final Network network;

  private final Papers papers;
  private final Plugins plugins;
  private final int threads;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Sorter sorter = new Sorter();
  private final long deadline;
  private @Nullable Duties duties;

  Worker(Network network, Papers papers, Plugins plugins, int threads) {
    this.network = network;

    this.papers = papers;
    this.plugins = plugins;
    this.threads = threads;
    deadline = System.nanoTime() + network.arrival().toNanos();
  }

  /** The address is asked for only once this node listens, which takes a while. */
  Party.Outcome serve(Supplier<Address> invitation) {
    try (Mesh mesh = new Mesh(network, this::take)) {
      Address coordinator = invitation.get();
      int self = enter(mesh, coordinator);
      mesh.link(self, Hub.COORDINATOR, coordinator, () -> false);
      mesh.join(coordinator);
      Signal.Bye bye = work(mesh, coordinator, self);
      leave(mesh, new Signal.Left());
      return new Party.Outcome(bye.status(), bye.values(), Optional.ofNullable(bye.error()));
    } catch (RemoteFailure e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return failed("the node was interrupted");
    } finally {
      if (duties != null) {
        duties.drop();
      }
    }
  }

  /** Parcels go straight to their phase; all else waits for the thread that serves. */
  private void take(Event event) {
    if (event instanceof Event.Heard heard && heard.signal() instanceof Signal.Parcel parcel) {
      sorter.take(heard.peer(), parcel);
    } else {
      events.add(event);
    }
  }

  /** Returns this node's number. */
  private int enter(Mesh mesh, Address coordinator) throws InterruptedException {
    String who = "the coordinator at " + coordinator;
    String within = " within " + network.arrival().toSeconds() + " s";
    while (!Probe.isListening(coordinator)) {
      if (System.nanoTime() > deadline) {
        throw new RemoteFailure(who + " could not be reached" + within);
      }
      Thread.sleep(KNOCK_MILLIS);
    }
    Signal hello =
        new Signal.Hello(mesh.address(), papers.problem(), papers.files(), PluginSet.of(plugins));
    long probeAt = System.nanoTime() + PROBE_NANOS;
    do {
      mesh.knock(coordinator, hello);
      Event event = events.poll(KNOCK_MILLIS, TimeUnit.MILLISECONDS);
      Signal answer = event instanceof Event.Knock knock ? knock.signal() : null;
      if (answer instanceof Signal.Welcome welcome) {
        return welcome.peer();
      } else if (answer instanceof Signal.Refusal refusal) {
        throw new RemoteFailure(who + " turned this node away: " + refusal.cause());
      } else if (event instanceof Event.Broken broken) {
        throw new RemoteFailure(broken.cause());
      } else if (!papers.holdings().isEmpty() && System.nanoTime() > probeAt) {
        Optional<String> obstacle = Probe.obstacle(coordinator, network.tls());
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
            + mesh.address()
            + (network.tls() == null ? "" : ", a host that this node's certificate must name"));
  }

  private Signal.Bye work(Mesh mesh, Address coordinator, int self) throws InterruptedException {
    long joinBy = Math.max(deadline, System.nanoTime() + network.patience().toNanos());
    boolean isWatching = false;
    int links = 0;
    int peerCount = -1;
    while (true) {
      Event event =
          events.poll(sorter.current() == null ? KNOCK_MILLIS : TICK_MILLIS, TimeUnit.MILLISECONDS);
      Signal order =
          event instanceof Event.Heard heard && heard.peer() == Hub.COORDINATOR
              ? heard.signal()
              : null;
      if (order instanceof Signal.Bye bye) {
        return bye;
      } else if (order instanceof Signal.Peers peers) {
        peerCount = peers.addresses().size();
        link(mesh, self, peers.addresses());
      } else if (event instanceof Event.Linked) {
        links++;
      } else if (event instanceof Event.Joined member) {
        isWatching |= member.address().equals(coordinator);
      } else if (event instanceof Event.Broken broken) {
        throw resign(mesh, broken.cause());
      } else if (event instanceof Event.Stalled silent) {
        throw resign(mesh, "the channel from " + silent.address() + " has gone silent");
      } else if (event instanceof Event.Unreachable silent
          && silent.address().equals(coordinator)) {
        throw new RemoteFailure(
            "the coordinator at %s has not answered for %d s"
                .formatted(coordinator, network.patience().toSeconds()));
      }
      if (duties != null) {
        duties.attend(order);
      } else if (isWatching && links == peerCount - 1) {
        duties = new Duties(mesh, sorter, papers, plugins, threads, self, peerCount);
        mesh.send(Hub.COORDINATOR, new Signal.Ready());
      } else if (!isWatching && System.nanoTime() > joinBy) {
        throw new RemoteFailure("the cluster of the coordinator at " + coordinator + " is gone");
      }
    }
  }

  private static RemoteFailure resign(Mesh mesh, String cause) throws InterruptedException {
    leave(mesh, new Signal.Failed(Signal.Failed.Kind.LIMIT, cause));
    return new RemoteFailure(cause);
  }

  private static void leave(Mesh mesh, Signal lastWord) throws InterruptedException {
    mesh.send(Hub.COORDINATOR, lastWord);
    // It must pass the producer controller before that is stopped.
    Thread.sleep(KNOCK_MILLIS);
  }

  private void link(Mesh mesh, int self, List<Address> addresses) {
    for (int peer = 1; peer < addresses.size(); peer++) {
      if (peer != self) {
        network.requireSafe(addresses.get(peer));
        mesh.link(self, peer, addresses.get(peer), sorter::isCongested);
      }
    }
  }

  private static Party.Outcome failed(String cause) {
    return new Party.Outcome(Status.UNKNOWN, Map.of(), Optional.of(cause));
  }
}
