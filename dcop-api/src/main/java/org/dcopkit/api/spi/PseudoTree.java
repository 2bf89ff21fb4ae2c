package org.dcopkit.api.spi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.agent.Links;
import org.jspecify.annotations.Nullable;

/**
 * One tree over all variables in which every scope lies on a branch. The roots of further
 * components hang from the first, so that one node learns the total cost.
 */
public final class PseudoTree {
  private static final long MOST_SEPARATOR_ENTRIES = 50_000_000;

  private final Graph graph;
  private final int[] parents;
  private final int[][] children;
  private final int[] chain;
  private final int[] ranks;
  private int @Nullable [][] separators;

  /** The elimination tree of an order, which lists every variable once, the root first. */
  public PseudoTree(Graph graph, int[] order) {
    int count = graph.variableCount();
    if (order.length != count
        || !Arrays.equals(Graph.sortedSet(order.clone()), IntStream.range(0, count).toArray())) {
      throw new IllegalArgumentException("an order must list every variable once");
    }
    this.graph = graph;
    parents = parents(graph, order);
    int[] childCounts = new int[count];
    for (int i = 1; i < count; i++) {
      childCounts[parents[order[i]]]++;
    }
    children = new int[count][];
    Arrays.setAll(children, variable -> new int[childCounts[variable]]);
    for (int i = count - 1; i > 0; i--) {
      int parent = parents[order[i]];
      children[parent][--childCounts[parent]] = order[i];
    }
    chain = new int[count];
    ranks = new int[count];
    int[] stack = order.clone();
    for (int rank = 0, top = 1; rank < count; rank++) {
      int variable = stack[--top];
      chain[rank] = variable;
      ranks[variable] = rank;
      for (int i = children[variable].length - 1; i >= 0; i--) {
        stack[top++] = children[variable][i];
      }
      Arrays.sort(children[variable]);
    }
  }

  /** The parent, or {@link Links#NONE} at the root. */
  public int parent(int variable) {
    return parents[variable];
  }

  /** The children, ascending. */
  public int[] children(int variable) {
    return children[variable].clone();
  }

  /** The place of a variable in the preorder. */
  public int rank(int variable) {
    return ranks[variable];
  }

  /** The variable at a place in the preorder, or {@link Links#NONE} beyond either end. */
  public int at(int rank) {
    return rank < 0 || rank >= chain.length ? Links.NONE : chain[rank];
  }

  /**
   * The ancestors that share a scope with the variable or a descendant, ascending.
   *
   * @throws LimitException if the separators together are too large to hold
   */
  public synchronized int[] separator(int variable) {
    if (separators == null) {
      separators = separators();
    }
    return separators[variable].clone();
  }

  /**
   * Builds the tree from the leaves up; {@code top} is a compressed path to each subtree's root.
   */
  private static int[] parents(Graph graph, int[] order) {
    int[] parents = new int[order.length];
    int[] top = new int[order.length];
    Arrays.fill(parents, Links.NONE);
    Arrays.fill(top, Links.NONE);
    for (int i = order.length - 1; i >= 0; i--) {
      int variable = order[i];
      top[variable] = variable;
      for (int below : graph.neighbours(variable)) {
        while (top[below] != Links.NONE && top[below] != variable) {
          int next = top[below];
          top[below] = variable;
          if (next == below) {
            parents[below] = variable;
          }
          below = next;
        }
      }
    }
    for (int i = 1; i < order.length; i++) {
      if (parents[order[i]] == Links.NONE) {
        parents[order[i]] = order[0];
      }
    }
    return parents;
  }

  private int[][] separators() {
    int[][] all = new int[chain.length][];
    long entries = 0;
    for (int i = chain.length - 1; i >= 0; i--) {
      int rank = i;
      int variable = chain[rank];
      IntStream inherited =
          Arrays.stream(children[variable]).flatMap(child -> Arrays.stream(all[child]));
      all[variable] =
          Graph.sortedSet(
              IntStream.concat(Arrays.stream(graph.neighbours(variable)), inherited)
                  .filter(other -> ranks[other] < rank)
                  .toArray());
      entries += all[variable].length;
      if (entries > MOST_SEPARATOR_ENTRIES) {
        throw new LimitException(
            "the pseudo-tree is too wide: its separators list more than "
                + MOST_SEPARATOR_ENTRIES
                + " variables; use a local search");
      }
    }
    return all;
  }
}
