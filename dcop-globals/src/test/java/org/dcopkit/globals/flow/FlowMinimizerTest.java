package org.dcopkit.globals.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** The incremental flow against JGraphT's, which solves every question from nothing. */
class FlowMinimizerTest {
  private static final int VALUES = 3;
  private static final int LOWEST = -20;

  /** JGraphT is kept feasible by detours, which no feasible flow here is as dear as. */
  private static final int DETOUR = 100_000;

  @Property(tries = 150, seed = "1")
  void agreesWithJGraphTOnAnyNetworkAsAddendsChange(@ForAll long seed) {
    Random random = new Random(seed);
    FlowNetwork network = network(random);
    int arity = network.choices.size();
    long weight = random.nextInt(5) == 0 ? INFINITY : random.nextInt(1, 6);
    Minimizer minimizer = new FlowMinimizer(network, weight);
    long[][] addends = new long[arity][VALUES];
    for (int step = 0; step < 8; step++) {
      for (int changes = random.nextInt(4); changes > 0; changes--) {
        Arrays.setAll(
            addends[random.nextInt(arity)],
            unused -> random.nextInt(5) == 0 ? INFINITY : random.nextInt(LOWEST, -LOWEST));
      }
      int position = random.nextInt(arity);
      long[] minima = new long[VALUES];
      minimizer.minimize(addends, position, minima);
      for (int value = 0; value < VALUES; value++) {
        long[][] pinned = addends.clone();
        pinned[position] = new long[VALUES];
        Arrays.fill(pinned[position], INFINITY);
        pinned[position][value] = addends[position][value];
        assertThat(minima[value]).isEqualTo(reference(network, weight, pinned));
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void wideNumbersAddAndCompareBeyondALong(@ForAll long a, @ForAll long b, @ForAll long c) {
    Wide sum = Wide.ZERO.plus(a).plus(b).minus(Wide.ZERO.plus(c));
    BigInteger exact =
        BigInteger.valueOf(a).add(BigInteger.valueOf(b)).subtract(BigInteger.valueOf(c));
    assertThat(sum).isEqualTo(new Wide(exact.shiftRight(64).longValue(), exact.longValue()));
    int order = exact.compareTo(BigInteger.valueOf(a));
    assertThat(Integer.signum(sum.compareTo(Wide.ZERO.plus(a)))).isEqualTo(order);
    assertThat(sum.isBelow(Wide.ZERO.plus(a))).isEqualTo(order < 0);
  }

  @Example
  void aMalformedNetworkIsRefused() {
    FlowNetwork network = new FlowNetwork();
    int node = network.addNode();
    assertThatThrownBy(() -> network.addArc(node, FlowNetwork.SINK, 1, -1))
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> network.addGiver(new int[] {node + 1}))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static FlowNetwork network(Random random) {
    FlowNetwork network = new FlowNetwork();
    int nodes = random.nextInt(2, 9);
    for (int node = 1; node < nodes; node++) {
      network.addNode(random.nextInt(3) == 0 ? random.nextInt(-1, 3) : 0);
    }
    for (int arc = 0; arc < 4 * nodes; arc++) {
      int from = random.nextInt(nodes);
      int to = (from + random.nextInt(1, nodes)) % nodes;
      network.addArc(from, to, random.nextInt(1, 4), Math.max(0, random.nextInt(-3, 7)));
    }
    for (int position = random.nextInt(1, 13); position > 0; position--) {
      int[] targets = random.ints(VALUES, 0, nodes).toArray();
      if (random.nextInt(3) == 0) {
        network.addTaker(targets);
      } else {
        network.addGiver(targets);
      }
    }
    return network;
  }

  private static long reference(FlowNetwork network, long weight, long[][] addends) {
    Reference reference = new Reference();
    network.demands.forEach(demand -> reference.addNode(-demand));
    for (FlowNetwork.Arc arc : network.arcs) {
      long cost = Costs.multiply(weight, arc.violation());
      reference.addArc(arc.from(), arc.to(), (int) arc.capacity(), cost);
    }
    for (int position = 0; position < addends.length; position++) {
      boolean gives = network.choices.get(position).gives();
      int self = reference.addNode(gives ? 1 : -1);
      for (int value = 0; value < VALUES; value++) {
        int node = network.choices.get(position).nodes()[value];
        long cost = Costs.addSigned(addends[position][value], -LOWEST);
        reference.addArc(gives ? self : node, gives ? node : self, 1, cost);
      }
    }
    return Costs.addSigned(reference.solve(), (long) LOWEST * addends.length);
  }

  private static final class Reference {
    private final Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    private final Map<DefaultWeightedEdge, Integer> capacities = new HashMap<>();
    private final List<Integer> supplies = new ArrayList<>();

    int addNode(int supply) {
      graph.addVertex(supplies.size());
      supplies.add(supply);
      return supplies.size() - 1;
    }

    void addArc(int from, int to, int capacity, long cost) {
      if (cost != INFINITY) {
        DefaultWeightedEdge edge = graph.addEdge(from, to);
        graph.setEdgeWeight(edge, (double) cost);
        capacities.put(edge, capacity);
      }
    }

    long solve() {
      supplies.set(FlowNetwork.SINK, -supplies.stream().mapToInt(Integer::intValue).sum());
      for (int node = 1; node < supplies.size(); node++) {
        addArc(node, FlowNetwork.SINK, 100, DETOUR);
        addArc(FlowNetwork.SINK, node, 100, DETOUR);
      }
      double cost =
          new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
              .getMinimumCostFlow(
                  new MinimumCostFlowProblemImpl<>(
                      graph, supplies::get, edge -> capacities.getOrDefault(edge, 0)))
              .getCost();
      return cost >= DETOUR ? INFINITY : Math.round(cost);
    }
  }
}
