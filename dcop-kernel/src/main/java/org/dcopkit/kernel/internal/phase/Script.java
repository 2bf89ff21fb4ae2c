package org.dcopkit.kernel.internal.phase;

import java.util.concurrent.atomic.AtomicLong;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a phase, and how to make them.
 *
 * @param limit what their views show; it falls when they are resumed
 * @param companions the propagator's nodes, if the protocol hosts them
 * @param hasExtras whether a decomposition has added variables
 */
public record Script(
    Roster roster,
    Protocol protocol,
    Options options,
    AtomicLong limit,
    NodeMaker maker,
    @Nullable Companions companions,
    boolean hasExtras) {
  /** Makes the node with an id. */
  public interface NodeMaker {
    Node make(int id, NodeContext context);
  }
}
