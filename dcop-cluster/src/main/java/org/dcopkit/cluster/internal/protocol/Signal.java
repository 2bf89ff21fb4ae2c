package org.dcopkit.cluster.internal.protocol;

import java.util.List;
import java.util.Map;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.cluster.internal.files.Outline;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.kernel.Status;
import org.dcopkit.kernel.internal.phase.Count;
import org.dcopkit.kernel.internal.phase.Step;
import org.dcopkit.kernel.internal.phase.Tally;
import org.dcopkit.kernel.internal.remote.Price;
import org.dcopkit.kernel.internal.remote.Shape;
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
  record Open(
      Outline outline,
      @Nullable PartyCosts holding,
      int[] peers,
      Map<Recipe.Part, String> names,
      Map<String, String> options,
      long seed)
      implements Signal {}

  record Opened(Map<Integer, Shape> shapes, List<String> notes) implements Signal {}

  record Shapes(Map<Integer, Shape> shapes) implements Signal {}

  record Order(int[] variables) implements Signal {}

  /** Begins a phase. Its number never repeats, so that late parcels can be told from early ones. */
  record Begin(long number, Step step) implements Signal {}

  record MessageBatch(
      long phase, int[] senders, int[] receivers, long[] checks, long[] cycles, byte[] messages)
      implements Signal {}

  /**
   * What a node's agents have reported since its last news.
   *
   * @param values a solution's number, a variable, its value, and so on
   * @param claims a solution's number, its cost, and so on
   * @param working a variable, its working value, and so on
   * @param bound negative if there is none
   * @param optimum negative if there is none
   */
  record News(long[] values, long[] claims, int[] working, long bound, long optimum, Count count)
      implements Signal {}

  /** A node has nothing to do, after so many parcels to and from each peer. */
  record Quiet(long[] sent, long[] received) implements Signal {}

  record Halt(boolean stopped) implements Signal {}

  record Done(Tally tally, int[] parents, long deletions) implements Signal {}

  /** Assignments to price, each cut down to the variables that the node needs for that. */
  record PriceRequest(List<int[]> values) implements Signal {}

  record Prices(List<Price> prices) implements Signal {}

  record Failed(Kind kind, String message) implements Signal {
    public enum Kind {
      INPUT,
      LIMIT,
      FAULT
    }
  }

  /** Ends a run, and every phase up to a number. */
  record Close(long phase) implements Signal {}

  record Closed() implements Signal {}

  /** Sends a node away, with the values of its own variables by name. */
  record Dismissal(Status status, Map<String, Object> values, @Nullable String error)
      implements Signal {}

  record Left() implements Signal {}
}
