package org.dcopkit.api.agent;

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
}
