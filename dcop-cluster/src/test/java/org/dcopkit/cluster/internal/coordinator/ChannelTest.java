package org.dcopkit.cluster.internal.coordinator;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;
import org.dcopkit.api.Options;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.protocol.SignalCodec;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.dcopkit.cluster.internal.transport.Event;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.junit.jupiter.api.Test;

class ChannelTest {
  private static Signal.MessageBatch parcel(int number, int size) {
    byte[] bytes = new byte[size];
    new Random(number).nextBytes(bytes);
    return new Signal.MessageBatch(number, bytes);
  }

  private static Event.Heard next(BlockingQueue<Event> events) throws InterruptedException {
    Event event = events.poll(60, SECONDS);
    assertThat(event).isNotNull();
    return event instanceof Event.Heard heard ? heard : next(events);
  }

  @Test
  void aCongestedReceiverStopsTheSenderAndThenGetsEverythingInOrder() throws InterruptedException {
    NetworkSettings network = NetworkSettings.of(Options.of(NetworkSettings.OPTIONS, Map.of()), 0);
    BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    AtomicBoolean congested = new AtomicBoolean(true);
    // From a few bytes to several batches.
    IntUnaryOperator size = number -> number % 100 == 7 ? 3_000_000 + number : number * 37 % 5000;
    try (Endpoint sender = new Endpoint(network, new SignalCodec(), event -> {});
        Endpoint receiver = new Endpoint(network, new SignalCodec(), events::add)) {
      sender.link(1, 2, receiver.address(), () -> false);
      receiver.link(2, 1, sender.address(), congested::get);
      for (int number = 0; number < 800; number++) {
        sender.send(2, parcel(number, size.applyAsInt(number)));
      }
      assertThat(events.poll(60, SECONDS)).isEqualTo(new Event.Linked(1));
      assertThat(events.poll(1, SECONDS)).isNull();
      assertThat(sender.channel(2).isFull()).isTrue();

      congested.set(false);
      for (int number = 0; number < 800; number++) {
        Signal.MessageBatch got = (Signal.MessageBatch) next(events).signal();
        assertThat(got.phase()).isEqualTo(number);
        assertThat(
                Arrays.equals(got.messages(), parcel(number, size.applyAsInt(number)).messages()))
            .isTrue();
      }
      assertThat(sender.channel(2).isFull()).isFalse();
    }
  }

  @Test
  void aChannelThatWasOpenedEarlyOutlivesCompressionAndItsSilenceIsNoticed()
      throws InterruptedException {
    String interval = "pekko.remote.artery.advanced.compression.actor-refs.advertisement-interval";
    System.setProperty(interval, "200ms");
    ConfigFactory.invalidateCaches();
    NetworkSettings network =
        NetworkSettings.of(Options.of(NetworkSettings.OPTIONS, Map.of("silence", 1)), 0);
    BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    try (Endpoint receiver = new Endpoint(network, new SignalCodec(), events::add)) {
      Address gone;
      try (Endpoint sender = new Endpoint(network, new SignalCodec(), event -> {})) {
        gone = sender.address();
        sender.link(1, 2, receiver.address(), () -> false);
        sender.knock(receiver.address(), new Signal.Ready());
        assertThat(events.poll(60, SECONDS)).isEqualTo(new Event.Knock(new Signal.Ready()));
        Thread.sleep(1000);
        receiver.link(2, 1, gone, () -> false);
        sender.send(2, new Signal.Left());
        assertThat(next(events).signal()).isEqualTo(new Signal.Left());
      }
      // They never formed a cluster, so no failure detector can be what speaks.
      assertThat(events.poll(60, SECONDS)).isEqualTo(new Event.Stalled(gone));
    } finally {
      System.clearProperty(interval);
      ConfigFactory.invalidateCaches();
    }
  }

  @Test
  void equalTotalsAreNotQuiescence() {
    Quiescence quiescence = new Quiescence(2);
    quiescence.note(1, new Signal.Idle(new long[] {0, 0, 0}, new long[] {0, 0, 0}, false));
    assertThat(quiescence.isReached()).isFalse();
    // Node 1 has woken since it spoke: as many are sent as received, but not on each channel.
    quiescence.note(2, new Signal.Idle(new long[] {0, 1, 0}, new long[] {0, 1, 0}, false));
    assertThat(quiescence.isReached()).isFalse();
    quiescence.note(1, new Signal.Idle(new long[] {0, 0, 1}, new long[] {0, 0, 1}, false));
    assertThat(quiescence.isReached()).isTrue();
  }
}
