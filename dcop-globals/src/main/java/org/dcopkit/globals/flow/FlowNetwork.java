package org.dcopkit.globals.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The network of a {@link FlowMeasure}, after van Hoeve, Pesant and Rousseau. Each position of the
 * scope gives or takes one unit of flow, at a node that its value selects. Arcs carry the units at
 * a price in violation, and {@link #SINK} takes what is left over or gives what is lacking.
 *
 * <p>Add the positions in the order of the scope.
 */
public final class FlowNetwork {
  /** The node that balances the network. */
  public static final int SINK = 0;

  /** The capacity of an arc without a limit. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  record Arc(int from, int to, long capacity, long violation) {}

  record Choice(boolean gives, int[] nodes) {}

  final List<Integer> demands = new ArrayList<>(List.of(0));
  final List<Arc> arcs = new ArrayList<>();
  final List<Choice> choices = new ArrayList<>();

  /** Adds a node that passes on all it receives, and returns its number. */
  public int addNode() {
    return addNode(0);
  }

  /** Adds a node that must keep {@code demand} units, and returns its number. */
  public int addNode(int demand) {
    demands.add(demand);
    return demands.size() - 1;
  }

  /** Adds an arc on which each unit adds {@code violation}, which is not negative. */
  public void addArc(int from, int to, long capacity, long violation) {
    Objects.checkIndex(from, demands.size());
    Objects.checkIndex(to, demands.size());
    if (capacity < 0 || violation < 0) {
      throw new IllegalArgumentException("an arc's capacity and violation cannot be negative");
    }
    if (capacity > 0) {
      arcs.add(new Arc(from, to, capacity, violation));
    }
  }

  /** Adds the next position: with value index {@code v} it gives a unit to {@code nodes[v]}. */
  public void addGiver(int[] nodes) {
    add(true, nodes);
  }

  /** Adds the next position: with value index {@code v} it takes a unit from {@code nodes[v]}. */
  public void addTaker(int[] nodes) {
    add(false, nodes);
  }

  private void add(boolean gives, int[] nodes) {
    for (int node : nodes) {
      Objects.checkIndex(node, demands.size());
    }
    choices.add(new Choice(gives, nodes.clone()));
  }
}
