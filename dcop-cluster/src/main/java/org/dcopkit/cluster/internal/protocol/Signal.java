package org.dcopkit.cluster.internal.protocol;

import java.util.List;
import java.util.Map;
import org.dcopkit.cluster.internal.files.Outline;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.kernel.Status;
import org.dcopkit.kernel.remote.Price;
import org.jspecify.annotations.Nullable;

/**
 * All that passes between processes. The coordinator is peer 0 and the nodes count from 1. Only
 * {@link Open} to an embedded node carries cost functions, and only a {@link MessageBatch} carries
 * the algorithm's messages, straight from node to node.
 */
public sealed interface Signal {
  int COORDINATOR = 0;

  /**
   * A node asks to be let in, again and again until it is answered.
   *
   * @param problem the digest of the outline that its files belong to
   * @param files the digest of each of its agents' files
   */
  record JoinRequest(
      Address address, String problem, Map<String, String> files, List<String> plugins)
      implements Signal {}

  record Welcome(int peer) implements Signal {}

  record Refusal(String cause) implements Signal {}

  /** Every peer's address. A node answers once it has heard from each of them. */
  record Peers(List<Address> addresses) implements Signal {}

  record Ready() implements Signal {}

  /**
   * Begins a run.
   *
   * @param peers the peer of each agent
   * @param holding null for a party, which has its own
   */
  record Open(Outline outline, @Nullable PartyCosts holding, int[] peers, byte[] setup)
      implements Signal {}

  record Opened(byte[] reply) implements Signal {}

  /** Begins a phase. Its number never repeats, so that late batches can be told from early ones. */
  record Begin(long phase, byte[] order) implements Signal {}

  record MessageBatch(long phase, byte[] messages) implements Signal {}

  /** What the nodes of a party have found; {@code idle} is null while they work. */
  record Report(long phase, byte[] report, @Nullable Idle idle) implements Signal {}

  /**
   * A party has nothing to do, after so many batches to and from each peer.
   *
   * @param isStopped whether it has heeded a {@link Stop}, so that it will never wake again
   */
  record Idle(long[] sent, long[] received, boolean isStopped) {}

  record Stop() implements Signal {}

  /** Assignments to price, each cut down to the variables that the node needs for that. */
  record PriceRequest(List<int[]> values) implements Signal {}

  record Prices(List<Price> prices) implements Signal {}

  /** A party cannot go on. What a plugin throws comes in a {@link Report} instead. */
  record Failed(boolean isBadInput, String cause) implements Signal {}

  /** Ends a run. */
  record Close() implements Signal {}

  record Closed() implements Signal {}

  /** Sends a node away, with the values of its own variables by name. */
  record Dismissal(Status status, Map<String, Object> values, @Nullable String error)
      implements Signal {}

  record Left() implements Signal {}
}
