package org.dcopkit.cluster.internal.coordinator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.cluster.internal.protocol.Names;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.protocol.SignalCodec;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.dcopkit.cluster.internal.transport.Event;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.dcopkit.kernel.Status;
import org.dcopkit.kernel.remote.RemoteFailure;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's end of a cluster, from its forming to its end. One thread uses it at a time.
 */
final class Membership {

  private static final Duration FAREWELL = Duration.ofSeconds(3);

  final Admission admission;
  private final NetworkSettings network;
  private final PartySource source;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Endpoint endpoint;
  private final Set<Address> joined = new HashSet<>();
  private final Set<Address> lost = new HashSet<>();
  private boolean isSound = true;
  private boolean isDissolved;
  private long phases;

  Membership(NetworkSettings network, PartySource source, List<String> plugins) {
    this.network = network;
    this.source = source;
    admission = new Admission(network, source, plugins);
    try {
      source.launch(events::add);
      endpoint = new Endpoint(network, new SignalCodec(), events::add);
    } catch (RuntimeException e) {
      source.release();
      throw e;
    }
  }

  /** Waits until every place is filled, every node is watched and every pair has its channels. */
  void form() {
    endpoint.join(endpoint.address());
    source.invite(endpoint.address());
    long deadline = System.nanoTime() + network.arrival().toNanos();
    while (!admission.isFull()) {
      poll(Duration.ofMillis(50));
      if (!source.keepsCosts() && admission.sawOtherPlugins()) {
        throw new InputException(
            "the processes of a cluster find plugins only as services on the class path; "
                + String.join("; ", admission.refusals()));
      }
      boolean coming = source.areComing(admission.missing());
      if (System.nanoTime() > deadline && !admission.isFull() && !coming) {
        throw late(
            "node " + Names.some(admission.missing()) + " did not arrive", network.arrival());
      }
    }
    List<AdmittedParty> absent = new ArrayList<>(admission.members());
    broadcast(
        new Signal.Peers(
            Stream.concat(
                    Stream.of(endpoint.address()), absent.stream().map(AdmittedParty::address))
                .toList()));
    Set<Integer> ready = new HashSet<>();
    Duration allowed = Collections.max(List.of(network.patience(), network.arrival()));
    deadline = System.nanoTime() + allowed.toNanos();
    while (!absent.isEmpty()) {
      Event.Heard heard = poll(Duration.ofMillis(50));
      if (heard != null && heard.signal() instanceof Signal.Ready) {
        ready.add(heard.peer());
      }
      absent.removeIf(node -> ready.contains(node.peer()) && joined.contains(node.address()));
      if (System.nanoTime() > deadline && !absent.isEmpty()) {
        throw late(
            Names.some(absent.stream().map(AdmittedParty::toString).toList())
                + " could not connect to every other node",
            allowed);
      }
    }
  }

  /** The number of a new phase. */
  long nextPhase() {
    return ++phases;
  }

  void send(AdmittedParty member, Signal signal) {
    endpoint.send(member.peer(), signal);
  }

  void broadcast(Signal signal) {
    admission.members().forEach(member -> send(member, signal));
  }

  /**
   * The next signal from a node, or null if none came in time or something else did.
   *
   * @throws RemoteFailure if a node is lost
   */
  Event.@Nullable Heard poll(Duration patience) {
    Event event = take(patience);
    if (event instanceof Event.Heard heard) {
      return heard;
    } else if (event instanceof Event.Knock knock
        && knock.signal() instanceof Signal.JoinRequest request) {
      Signal answer =
          admission.answer(
              request,
              node -> endpoint.link(Signal.COORDINATOR, node.peer(), node.address(), () -> false));
      if (network.allows(request.address())) {
        endpoint.knock(request.address(), answer);
      }
    } else if (event instanceof Event.Joined member) {
      joined.add(member.address());
    } else if (event instanceof Event.Refused refused) {
      admission.note(refused.cause());
    } else if (event instanceof Event.Unreachable silent
        && admission.at(silent.address()).isPresent()) {
      throw lose(silent.address());
    } else if (event instanceof Event.Stalled silent) {
      throw lose(silent.address());
    } else if (event instanceof Event.Broken broken) {
      throw giveUp(broken.cause());
    }
    return null;
  }

  private RemoteFailure lose(Address address) {
    lost.add(address);
    return giveUp(
        admission.at(address).orElseThrow()
            + " has not answered for "
            + network.patience().toSeconds()
            + " s");
  }

  RemoteFailure giveUp(String cause) {
    isSound = false;
    return new RemoteFailure(cause);
  }

  /** Whether it can serve another run. Only between runs, since it discards signals. */
  boolean isSound() {
    try {
      while (isSound && !events.isEmpty()) {
        poll(Duration.ZERO);
      }
    } catch (RemoteFailure e) {
      return false;
    }
    return isSound;
  }

  /** Has every node drop the run, so that nothing of it comes later. False if one does not. */
  boolean reset() {
    if (isSound) {
      broadcast(new Signal.Close());
      isSound = awaitAll(Signal.Closed.class, network.patience()) && isSound;
    }
    return isSound;
  }

  /** The events that are waiting. */
  int backlog() {
    return events.size();
  }

  static Signal.Dismissal dismissal(@Nullable String error) {
    return new Signal.Dismissal(Status.UNKNOWN, Map.of(), error);
  }

  /** Sends the parties away, or ends the processes, and stops listening. */
  void dissolve(Function<AdmittedParty, Signal.Dismissal> dismissal) {
    if (isDissolved) {
      return;
    }
    isDissolved = true;
    isSound = false;
    if (source.keepsCosts()) {
      admission.members().forEach(member -> send(member, dismissal.apply(member)));
      awaitAll(Signal.Left.class, lost.isEmpty() ? network.patience() : FAREWELL);
    }
    source.release();
    endpoint.close();
  }

  /** Whether every node that is not lost sent such a signal in time. Other signals are dropped. */
  private boolean awaitAll(Class<? extends Signal> answer, Duration patience) {
    List<AdmittedParty> awaited = new ArrayList<>(admission.members());
    long deadline = System.nanoTime() + patience.toNanos();
    while (!awaited.isEmpty() && System.nanoTime() < deadline) {
      try {
        Event.Heard heard = poll(Duration.ofMillis(50));
        if (heard != null && answer.isInstance(heard.signal())) {
          awaited.removeIf(member -> member.peer() == heard.peer());
        }
      } catch (RemoteFailure e) {
        return false;
      }
      awaited.removeIf(member -> lost.contains(member.address()));
    }
    return awaited.isEmpty();
  }

  private @Nullable Event take(Duration patience) {
    try {
      return events.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw giveUp("the coordinator was interrupted");
    }
  }

  private RemoteFailure late(String what, Duration time) {
    return giveUp(
        Stream.concat(
                Stream.of(what + " within " + time.toSeconds() + " s"),
                admission.refusals().stream())
            .collect(Collectors.joining("; ")));
  }
}
