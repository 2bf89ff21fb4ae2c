package org.dcopkit.cluster.internal.party;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Channel;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.jspecify.annotations.Nullable;

/** A party's channels to the others, under one numbering. Of each pair the later one connects. */
final class PeerChannels {
  final String epoch;
  final int self;
  final int partyCount;
  private final Map<Integer, Channel> channels = new HashMap<>();
  private final Map<Channel, Integer> peers = new HashMap<>();
  private int connected;

  PeerChannels(Signal.Peers all, Endpoint endpoint, BooleanSupplier isCongested) {
    epoch = all.epoch();
    self = all.self();
    partyCount = all.addresses().size();
    for (int peer = 0; peer < partyCount; peer++) {
      if (peer != self) {
        String id = epoch + "/" + Math.min(self, peer) + "/" + Math.max(self, peer);
        Channel channel =
            peer < self
                ? endpoint.connect(id, all.addresses().get(peer), isCongested)
                : endpoint.expect(id, isCongested);
        channels.put(peer, channel);
        peers.put(channel, peer);
      }
    }
  }

  Channel to(int peer) {
    return requireNonNull(channels.get(peer));
  }

  /** Null for a channel of an earlier numbering. */
  @Nullable Integer peerOn(Channel channel) {
    return peers.get(channel);
  }

  void countConnected() {
    connected++;
  }

  boolean areAllConnected() {
    return connected == channels.size();
  }

  void abort() {
    channels.values().forEach(Channel::abort);
  }
}
