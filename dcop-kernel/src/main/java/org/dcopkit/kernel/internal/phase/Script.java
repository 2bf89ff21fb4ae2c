package org.dcopkit.kernel.internal.phase;

import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * What is to happen in a phase.
 *
 * @param limit the cost from which assignments are of no interest
 * @param companions the propagator's nodes, if the protocol hosts them
 * @param mustFinish whether quiet with an unfinished node is a stall
 */
public record Script(
    String name,
    Roster roster,
    Protocol protocol,
    Options options,
    long limit,
    NodeMaker maker,
    Reports reports,
    @Nullable Companions companions,
    boolean mustFinish) {

  /** Makes the node with an id. */
  public interface NodeMaker {
    Node make(int id, NodeContext context);
  }
}
