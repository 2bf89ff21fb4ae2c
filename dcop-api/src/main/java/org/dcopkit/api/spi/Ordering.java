package org.dcopkit.api.spi;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;

/**
 * Orders the variables without seeing a cost. Any order will do: the framework derives from it a
 * pseudo-tree in which earlier variables are higher. Implement one of the two nested types.
 */
public sealed interface Ordering extends Plugin {
  /** An ordering computed from the graph. */
  non-sealed interface FromGraph extends Ordering {
    /**
     * Every variable once, the root first.
     *
     * @param stopped true once the run is over; any order may then be returned
     */
    int[] order(Graph graph, Options options, BooleanSupplier stopped);
  }

  /** An ordering that the nodes build; it is done when no message is left. */
  non-sealed interface ByMessages extends Ordering, Protocol {
    /**
     * Makes one node, whose view has neighbours but no functions.
     *
     * @param parent takes the node's parent in a forest; the last call counts, and none makes a
     *     root
     */
    Node node(LocalView view, NodeContext context, IntConsumer parent);
  }
}
