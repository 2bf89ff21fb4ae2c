package org.dcopkit.api.agent;

/**
 * A node's place in the pseudo-tree, where the scope of every function lies on one branch, and in
 * the chain, which is the tree's preorder. A parent need not be a neighbour.
 */
public interface Position extends Links {
  /** The place of any node in the chain, from 0; an ancestor's is lower than its descendants'. */
  int rank(int node);

  /** The node before this one in the chain, or {@link #NONE}. */
  int previous();

  /** The node after this one in the chain, or {@link #NONE}. */
  int next();

  /** The neighbours above this node, ascending. */
  int[] higher();

  /** The neighbours below this node, ascending. */
  int[] lower();

  /** The ancestors that share a function with this node or a descendant, ascending. */
  int[] separator();

  /** The separator of one of its children. */
  int[] separatorOf(int child);
}
