package org.dcopkit.cluster;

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
import org.dcopkit.kernel.Status;
import org.dcopkit.kernel.internal.remote.RemoteFailure;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's end of a cluster, from its forming to its end. One thread uses it at a time.
 */
final class Hub {
  static final int COORDINATOR = 0;

  private static final Duration FAREWELL = Duration.ofSeconds(3);

  final Door door;
  private final Network network;
  private final Staffing staffing;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Mesh mesh;
  private final Set<Address> joined = new HashSet<>();
  private final Set<Address> lost = new HashSet<>();
  private boolean isSound = true;
  private boolean isDisbanded;
  private long phases;

  Hub(Network network, Staffing staffing, List<String> plugins) {
    this.network = network;
    this.staffing = staffing;
    door = new Door(network, staffing, plugins);
    try {
      staffing.summon(events::add);
      mesh = new Mesh(network, events::add);
    } catch (RuntimeException e) {
      staffing.release();
      throw e;
    }
  }

  /** Waits until every place is filled, every node is watched and every pair has its channels. */
  void muster() {
    mesh.join(mesh.address());
    staffing.invite(mesh.address());
    long deadline = System.nanoTime() + network.arrival().toNanos();
    while (!door.isFull()) {
      poll(Duration.ofMillis(50));
      if (!staffing.keepsCosts() && door.sawOtherPlugins()) {
        throw new InputException(
            "the processes of a cluster find plugins only as services on the class path; "
                + String.join("; ", door.refusals()));
      }
      boolean coming = staffing.areComing(door.vacancies());
      if (System.nanoTime() > deadline && !door.isFull() && !coming) {
        throw late("node " + Member.some(door.vacancies()) + " did not arrive", network.arrival());
      }
    }
    List<Member> absent = new ArrayList<>(door.members());
    broadcast(
        new Signal.Peers(
            Stream.concat(Stream.of(mesh.address()), absent.stream().map(Member::address))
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
            Member.some(absent.stream().map(Member::toString).toList())
                + " could not connect to every other node",
            allowed);
      }
    }
  }

  /** The number of a new phase. */
  long nextPhase() {
    return ++phases;
  }

  void send(Member member, Signal signal) {
    mesh.send(member.peer(), signal);
  }

  void broadcast(Signal signal) {
    door.members().forEach(member -> send(member, signal));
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
    } else if (event instanceof Event.Knock knock && knock.signal() instanceof Signal.Hello hello) {
      Signal answer =
          door.answer(
              hello, node -> mesh.link(COORDINATOR, node.peer(), node.address(), () -> false));
      if (network.allows(hello.address())) {
        mesh.knock(hello.address(), answer);
      }
    } else if (event instanceof Event.Joined member) {
      joined.add(member.address());
    } else if (event instanceof Event.Refused refused) {
      door.note(refused.cause());
    } else if (event instanceof Event.Unreachable silent && door.at(silent.address()).isPresent()) {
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
        door.at(address).orElseThrow()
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
      broadcast(new Signal.Close(phases));
      isSound = awaitAll(Signal.Closed.class, network.patience()) && isSound;
    }
    return isSound;
  }

  /** The events that are waiting. */
  int backlog() {
    return events.size();
  }

  static Signal.Bye farewell(@Nullable String error) {
    return new Signal.Bye(Status.UNKNOWN, Map.of(), error);
  }

  /** Sends the parties away, or ends the processes, and stops listening. */
  void disband(Function<Member, Signal.Bye> farewell) {
    if (isDisbanded) {
      return;
    }
    isDisbanded = true;
    isSound = false;
    if (staffing.keepsCosts()) {
      door.members().forEach(member -> send(member, farewell.apply(member)));
      awaitAll(Signal.Left.class, lost.isEmpty() ? network.patience() : FAREWELL);
    }
    staffing.release();
    mesh.close();
  }

  /** Whether every node that is not lost sent such a signal in time. Other signals are dropped. */
  private boolean awaitAll(Class<? extends Signal> answer, Duration patience) {
    List<Member> awaited = new ArrayList<>(door.members());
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
                Stream.of(what + " within " + time.toSeconds() + " s"), door.refusals().stream())
            .collect(Collectors.joining("; ")));
  }
}
