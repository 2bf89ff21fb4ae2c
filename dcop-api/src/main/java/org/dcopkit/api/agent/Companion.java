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
  /** Called when all has been quiet and a host takes it on; from then on payloads travel. */
  default void beginHosting() {}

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
   * @param functions what the search would see otherwise; those of this companion's view are the
   *     same objects, except a global of arity 3 or more that is nested
   */
  default List<CostFunction> reformulate(List<CostFunction> functions) {
    return functions;
  }

  /** Its share of each representation that it keeps, so that a test can check its laws. */
  default List<Shifted> inspect() {
    return List.of();
  }

  /**
   * One node's share of a problem whose costs have been moved about. Only the costs of values that
   * are not deleted have a meaning.
   *
   * @param contribution its part of the constant Cφ
   * @param unary stands for all its unary functions
   * @param functions of arity 2 or more; those over a set of variables stand for all the original
   *     ones over that set
   * @param earlier the neighbours that come before it in this representation's order
   */
  record Shifted(long contribution, long[] unary, List<CostFunction> functions, int[] earlier) {}
}
