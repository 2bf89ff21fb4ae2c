package org.dcopkit.cluster.internal.coordinator;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dcopkit.api.model.Score;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.Event;

/** Where a coordinator's nodes come from: it starts them itself, or parties bring them. */
public interface PartySource {
  /** What a node must show to be let in: the digest of the problem. */
  String problem();

  /** Each place that a node must fill, with the digest that it must show for it. */
  Map<String, String> places();

  /** Whether the nodes have the costs and the coordinator has not. */
  boolean keepsCosts();

  /** The place that hosts each of a problem's agents. */
  List<String> placesOf(List<String> agents);

  /** Called first, so that nodes can start while the coordinator does. */
  default void launch(Consumer<Event> events) {}

  /** Called once the coordinator listens. */
  default void invite(Address coordinator) {}

  /** Whether the nodes for these places are seen to be on their way, so that they are only slow. */
  default boolean areComing(List<String> missing) {
    return false;
  }

  /** Takes the levels of a run's best solution, under the lexicographic valuation. */
  default void scored(Score score) {}

  /** Ends whatever {@link #launch} started. */
  default void release() {}
}
