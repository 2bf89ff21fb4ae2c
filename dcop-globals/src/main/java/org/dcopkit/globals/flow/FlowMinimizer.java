package org.dcopkit.globals.flow;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.model.Minimizer;

/**
 * Minimizes a flow measure as Lee and Leung do: each position is a node with an arc for each value,
 * priced at its addend. A call takes one shortest-path search for all values of the position, and
 * at most one more for each position whose addends have changed.
 */
final class FlowMinimizer implements Minimizer {
  private final MinCostFlow flow;
  private final int firstPosition;
  private final long[][] known;

  FlowMinimizer(FlowNetwork network, long weight) {
    firstPosition = network.demands.size();
    known = new long[network.choices.size()][];
    long[] supplies = new long[firstPosition + known.length];
    for (int node = 0; node < firstPosition; node++) {
      supplies[node] = -(long) network.demands.get(node);
    }
    List<FlowNetwork.Arc> arcs = new ArrayList<>(network.arcs);
    for (int position = 0; position < known.length; position++) {
      FlowNetwork.Choice choice = network.choices.get(position);
      int self = firstPosition + position;
      supplies[self] = choice.gives() ? 1 : -1;
      known[position] = new long[choice.nodes().length];
      for (int node : choice.nodes()) {
        arcs.add(
            choice.gives()
                ? new FlowNetwork.Arc(self, node, 1, 0)
                : new FlowNetwork.Arc(node, self, 1, 0));
      }
    }
    supplies[FlowNetwork.SINK] = -Arrays.stream(supplies).sum();
    flow = new MinCostFlow(supplies, arcs, weight);
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    long before = flow.checks();
    if (solve(addends)) {
      flow.costsThrough(firstPosition + position, minima);
    } else {
      Arrays.fill(minima, 0, known[position].length, INFINITY);
    }
    return flow.checks() - before;
  }

  /** No published count binds this one, so a search counts by its arcs, as its time does. */
  @Override
  public long minimizeAll(long[][] addends, long[][] minima) {
    long before = flow.arcsScanned();
    if (solve(addends)) {
      flow.costsThroughAll(firstPosition, minima);
    } else {
      Arrays.stream(minima).forEach(row -> Arrays.fill(row, INFINITY));
    }
    return flow.arcsScanned() - before;
  }

  private boolean solve(long[][] addends) {
    for (int i = 0; i < known.length; i++) {
      int size = known[i].length;
      if (!Arrays.equals(known[i], 0, size, addends[i], 0, size)) {
        System.arraycopy(addends[i], 0, known[i], 0, size);
        flow.reprice(firstPosition + i, known[i]);
      }
    }
    return flow.solve();
  }
}
