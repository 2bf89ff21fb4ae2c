package org.dcopkit.api.agent;

import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.jspecify.annotations.Nullable;

/**
 * A propagator at one node. It first runs alone until all is quiet, and then goes on beside a
 * search that hosts it, where {@link #act} is called before and after the host's. It may delete a
 * value only if no assignment below the limit has it. It never calls {@link NodeContext#finish}.
 */
public interface Companion extends Node, Pruning {
  /**
   * What should ride on a message that the host is sending to {@code node}, if anything. It arrives
   * through {@link #receive} just before that message, and is not counted as one.
   */
  default @Nullable Message payloadFor(int node) {
    return null;
  }

  /**
   * The functions that the search should see at this node, asked for once all is quiet. Over all
   * nodes, every assignment without a deleted value must keep its cost, and the nodes that share a
   * function must agree on it. The framework forbids the deleted values itself.
   *
   * @param functions what the search would see otherwise; a function that is also in this
   *     companion's view is the same object
   */
  default List<CostFunction> reformulate(List<CostFunction> functions) {
    return functions;
  }
}
