package org.dcopkit.cluster.internal.transport;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.delivery.ProducerController;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Subscribe;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;
import org.dcopkit.kernel.remote.RemoteFailure;

/**
 * One process's place in a Pekko cluster: membership, failure detection, and a reliable FIFO
 * channel to and from each peer. Pekko carries nothing for it but arrays of bytes.
 */
public final class Endpoint implements AutoCloseable {
  private static final String SYSTEM = "dcop";
  private static final String DOOR = "door";
  private static final Duration RECONSIDER = Duration.ofMillis(10);

  private static final Duration PULSE = Duration.ofSeconds(1);

  /** Time for the failure detector to speak first, and for a channel to recover from an outage. */
  private static final int SPARE_PULSES = 6;

  private final Codec codec;
  private final long mostMissed;
  private final ActorSystem<Void> system;
  private final org.apache.pekko.cluster.typed.Cluster cluster;
  private final Consumer<Event> events;
  private final Map<Integer, Outbound> channels = new ConcurrentHashMap<>();

  /** Starts to listen. Events come on Pekko's threads, in order for each channel. */
  public Endpoint(NetworkSettings network, Codec codec, Consumer<Event> events) {
    this.codec = codec;
    this.events = events;
    mostMissed = network.patience().dividedBy(PULSE) + SPARE_PULSES;
    system = start(network, events);
    cluster = org.apache.pekko.cluster.typed.Cluster.get(system);
    var unused =
        system
            .getWhenTerminated()
            .thenRun(() -> events.accept(new Event.Broken("the network layer has shut down")));
    spawn(DOOR, this::answerDoor);
    ActorRef<ClusterEvent.ClusterDomainEvent> members = spawn("members", this::noteMember);
    cluster.subscriptions().tell(Subscribe.create(members, ClusterEvent.ClusterDomainEvent.class));
  }

  /** Where the others find this process. */
  public Address address() {
    return address(cluster.selfMember().address());
  }

  public void join(Address coordinator) {
    cluster
        .manager()
        .tell(
            Join.create(
                new org.apache.pekko.actor.Address(
                    "pekko", SYSTEM, coordinator.host(), coordinator.port())));
  }

  /** Sends at most once, to a process that need not be a member. */
  public void knock(Address address, Object signal) {
    this.<byte[]>find(address, DOOR).tell(codec.encode(signal));
  }

  /**
   * Opens this end of both channels with a peer.
   *
   * @param isCongested while it holds, nothing is confirmed, which stops the peer within a window
   */
  public void link(int self, int peer, Address address, BooleanSupplier isCongested) {
    Inbound inbound = new Inbound(peer, codec, events);
    ActorRef<ConsumerController.Command<byte[]>> consumer =
        spawnVital("from-" + peer, ConsumerController.create());
    ActorRef<ConsumerController.Delivery<byte[]>> reader =
        spawn(
            "reader-" + peer,
            delivery -> {
              try {
                inbound.take(delivery.message());
                confirm(inbound, delivery.confirmTo(), isCongested);
              } catch (IOException | RuntimeException | OutOfMemoryError e) {
                events.accept(new Event.Broken("the channel from " + address + " failed: " + e));
              }
            });
    consumer.tell(new ConsumerController.Start<>(reader));

    Outbound outbound = new Outbound();
    channels.put(peer, outbound);
    ActorRef<ProducerController.Command<byte[]>> producer =
        spawnVital(
            "to-" + peer,
            ProducerController.create(byte[].class, self + "-" + peer, Optional.empty()));
    ActorRef<ProducerController.RequestNext<byte[]>> writer =
        spawn("writer-" + peer, next -> outbound.request(next.sendNextTo()));
    producer.tell(new ProducerController.Start<>(writer));
    producer.tell(new ProducerController.RegisterConsumer<byte[]>(find(address, "from-" + self)));

    // Heartbeats have a connection of their own, so they say nothing of this one.
    Runnable pulse =
        () -> {
          outbound.pulse();
          if (inbound.missPulse() == mostMissed) {
            events.accept(new Event.Stalled(address));
          }
        };
    system.scheduler().scheduleWithFixedDelay(PULSE, PULSE, pulse, system.executionContext());
  }

  /** Never blocks. */
  public void send(int peer, Object signal) {
    channel(peer).send(codec.encode(signal));
  }

  public Outbound channel(int peer) {
    return requireNonNull(channels.get(peer));
  }

  /** Gives what is on its way a moment to leave, and frees the port. */
  @Override
  public void close() {
    system.terminate();
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .thenApply(done -> true)
        .completeOnTimeout(false, 3, TimeUnit.SECONDS)
        .join();
  }

  private void confirm(
      Inbound inbound, ActorRef<ConsumerController.Confirmed> to, BooleanSupplier isCongested) {
    if (isCongested.getAsBoolean()) {
      system
          .scheduler()
          .scheduleOnce(
              RECONSIDER, () -> confirm(inbound, to, isCongested), system.executionContext());
    } else {
      inbound.expect(true);
      to.tell(ConsumerController.confirmed());
    }
  }

  private void answerDoor(Object message) {
    try {
      if (message instanceof byte[] bytes) {
        events.accept(new Event.Knock(codec.decode(bytes)));
      }
    } catch (IOException e) {
      events.accept(new Event.Refused("a peer speaks another version of the protocol"));
    }
  }

  private void noteMember(ClusterEvent.ClusterDomainEvent event) {
    if (event instanceof ClusterEvent.UnreachableMember lost) {
      events.accept(new Event.Unreachable(address(lost.member().address())));
    } else if (event instanceof ClusterEvent.MemberEvent change) {
      events.accept(new Event.Joined(address(change.member().address())));
    }
  }

  private <T> ActorRef<T> spawn(String name, Consumer<T> handler) {
    return spawnVital(
        name,
        Behaviors.receiveMessage(
            message -> {
              handler.accept(message);
              return Behaviors.same();
            }));
  }

  /** Heartbeats would go on without one of these actors, and the run would hang. */
  private <T> ActorRef<T> spawnVital(String name, Behavior<T> behavior) {
    ActorRef<T> actor = system.systemActorOf(behavior, name, Props.empty());
    Behavior<Event> watcher =
        Behaviors.setup(
            context -> {
              context.watchWith(actor, new Event.Broken("the actor " + name + " has stopped"));
              return Behaviors.receiveMessage(
                  event -> {
                    events.accept(event);
                    return Behaviors.stopped();
                  });
            });
    system.systemActorOf(watcher, "watch-" + name, Props.empty());
    return actor;
  }

  private <T> ActorRef<T> find(Address address, String name) {
    return ActorRefResolver.get(system)
        .resolveActorRef("pekko://" + SYSTEM + "@" + address + "/system/" + name);
  }

  private static Address address(org.apache.pekko.actor.Address address) {
    return new Address(address.getHost().orElseThrow(), address.getPort().orElseThrow());
  }

  private static ActorSystem<Void> start(NetworkSettings network, Consumer<Event> events) {
    Tls tls = network.tls();
    ClassLoader loader = Endpoint.class.getClassLoader();
    Config config =
        ConfigFactory.parseMap(
                Map.of(
                    "remote.artery.transport", tls == null ? "tcp" : "tls-tcp",
                    "remote.artery.bind.hostname", network.listen().host(),
                    "remote.artery.bind.port", network.listen().port(),
                    "remote.artery.canonical.hostname", network.advertised().host(),
                    "remote.artery.canonical.port", network.advertised().port(),
                    "cluster.failure-detector.acceptable-heartbeat-pause", network.patience()))
            .atKey("pekko")
            .withFallback(ConfigFactory.parseResources(Endpoint.class, "pekko.conf"));
    ActorSystemSetup setup =
        ActorSystemSetup.create(BootstrapSetup.create(config).withClassloader(loader));
    if (tls != null) {
      TlsEngines engines =
          new TlsEngines(tls.context(cause -> events.accept(new Event.Refused(cause))));
      setup = setup.withSetup(SSLEngineProviderSetup.create(unused -> engines));
    }
    try {
      return ActorSystem.create(Behaviors.empty(), SYSTEM, setup);
    } catch (RuntimeException e) {
      throw new RemoteFailure("cannot listen on " + network.listen() + ": " + Tls.rootCause(e));
    }
  }
}
