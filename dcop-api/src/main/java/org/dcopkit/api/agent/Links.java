package org.dcopkit.api.agent;

import java.util.stream.IntStream;

/** A node's place in a tree that spans all nodes, even where the problem is disconnected. */
public interface Links {
  /** Stands for a node that does not exist. */
  int NONE = -1;

  /** The parent, or {@link #NONE} at the root. */
  int parent();

  /** The children, ascending. */
  int[] children();

  default boolean isRoot() {
    return parent() == NONE;
  }

  /**
   * A node's place in a tree whose depth is logarithmic in the number of nodes, whatever the shape
   * of the problem. Its root is node 0, and a parent need not be a neighbour.
   */
  static Links balanced(int node, int nodeCount) {
    int fanOut = 32;
    record Place(int parent, int first, int end) implements Links {
      @Override
      public int[] children() {
        return IntStream.range(first, end).toArray();
      }
    }
    long first = (long) node * fanOut + 1;
    return new Place(
        node == 0 ? NONE : (node - 1) / fanOut,
        (int) Math.min(first, nodeCount),
        (int) Math.min(first + fanOut, nodeCount));
  }
}
