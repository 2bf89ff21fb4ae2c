package org.dcopkit.globals.flow;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.dcopkit.api.model.Costs;

/**
 * A cheapest flow by successive shortest paths, kept from one change of costs to the next.
 *
 * <p>Node potentials keep the reduced cost of every residual arc non-negative, even while supplies
 * are unmet. So Dijkstra's search is right although costs may be negative, and repair resumes from
 * the flow that is there. Arc {@code a ^ 1} is the reverse of arc {@code a}.
 */
final class MinCostFlow {
  private record Label(int node, Wide key) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return key.compareTo(other.key);
    }
  }

  private final int[] heads;
  private final long[] residual;
  private final long[] costs;
  private final int[][] leaving;
  private final long[] excess;
  private final Wide[] potentials;
  private final Wide[] distances;
  private final int[] via;
  private final boolean[] settled;
  private final PriorityQueue<Label> queue = new PriorityQueue<>();
  private long total;
  private long searches;
  private long arcsScanned;

  /**
   * A network without flow.
   *
   * @param supplies by node, negative for a demand; they add up to zero
   * @param weight what one unit of an arc's violation costs; an infinite cost closes the arc
   */
  MinCostFlow(long[] supplies, List<FlowNetwork.Arc> arcs, long weight) {
    int nodes = supplies.length;
    heads = new int[2 * arcs.size()];
    residual = new long[heads.length];
    costs = new long[heads.length];
    int[] degrees = new int[nodes];
    for (int i = 0; i < arcs.size(); i++) {
      FlowNetwork.Arc arc = arcs.get(i);
      heads[2 * i] = arc.to();
      heads[2 * i + 1] = arc.from();
      price(2 * i, Costs.multiply(weight, arc.violation()), arc.capacity());
      degrees[arc.from()]++;
      degrees[arc.to()]++;
    }
    leaving = new int[nodes][];
    Arrays.setAll(leaving, node -> new int[degrees[node]]);
    for (int arc = heads.length - 1; arc >= 0; arc--) {
      int tail = heads[arc ^ 1];
      leaving[tail][--degrees[tail]] = arc;
    }
    excess = supplies.clone();
    potentials = new Wide[nodes];
    Arrays.fill(potentials, Wide.ZERO);
    distances = new Wide[nodes];
    via = new int[nodes];
    settled = new boolean[nodes];
  }

  /**
   * Sets the costs of all arcs of a node, in the order in which they were given. They must have
   * capacity one and all leave it or all enter it. The node's potential absorbs the change, so that
   * at most one unit must be routed again.
   */
  void reprice(int node, long[] prices) {
    int[] star = leaving[node];
    boolean gives = (star[0] & 1) == 0;
    int carrier = -1;
    int best = -1;
    Wide least = Wide.UNREACHED;
    for (int i = 0; i < star.length; i++) {
      int arc = star[i] & ~1;
      if (residual[arc ^ 1] > 0) {
        push(arc ^ 1, 1);
        carrier = arc;
      }
      price(arc, prices[i], 1);
      if (prices[i] != INFINITY) {
        Wide other = potentials[heads[star[i]]];
        Wide slack = (gives ? other.negated() : other).plus(prices[i]);
        if (slack.isBelow(least) || (arc == carrier && slack.equals(least))) {
          least = slack;
          best = arc;
        }
      }
    }
    if (best >= 0) {
      potentials[node] = gives ? least.negated() : least;
      if (best == carrier) {
        push(carrier, 1);
      }
    }
  }

  /** Routes all unmet supplies; false if that is impossible. */
  boolean solve() {
    for (int source = 0; source < excess.length; source++) {
      while (excess[source] > 0) {
        int target = search(source, true, true);
        if (target < 0) {
          return false;
        }
        augment(source, target);
      }
    }
    return true;
  }

  /** The cost of the flow. Sums wrap around, so it is exact whenever it fits a {@code long}. */
  long cost() {
    return total;
  }

  /**
   * After {@link #solve}, sets {@code into[i]} to the cost of the cheapest flow that uses arc
   * {@code i} of a node like those of {@link #reprice}: the flow's own cost if the arc carries it,
   * else that plus the cheapest residual cycle through the arc.
   */
  void costsThrough(int node, long[] into) {
    search(node, (leaving[node][0] & 1) != 0, false);
    readCosts(node, total, into);
  }

  /**
   * Does the same for the nodes from {@code first} on. A cycle through such a node passes the arc
   * that carries its unit, so those whose units go to one node share a search.
   */
  void costsThroughAll(int first, long[][] into) {
    int[] carriers = new int[into.length];
    Arrays.setAll(carriers, i -> carrier(first + i));
    for (int i = 0; i < into.length; i++) {
      int leader = carriers[i];
      if (leader >= 0) {
        search(heads[leader], (leader & 1) != 0, false);
        for (int j = i; j < into.length; j++) {
          if (carriers[j] >= 0
              && heads[carriers[j]] == heads[leader]
              && ((carriers[j] ^ leader) & 1) == 0) {
            readCosts(first + j, total - costs[carriers[j] & ~1], into[j]);
            carriers[j] = -1;
          }
        }
      }
    }
  }

  /** Among the arcs that leave a node, the one that carries its unit, or whose reverse does. */
  private int carrier(int node) {
    for (int out : leaving[node]) {
      if (residual[out | 1] > 0) {
        return out;
      }
    }
    throw new IllegalStateException("node " + node + " has no flow");
  }

  /**
   * Adds to {@code base} each arc of a node, and the distance that the last search found for its
   * other end.
   */
  private void readCosts(int node, long base, long[] into) {
    int[] star = leaving[node];
    for (int i = 0; i < star.length; i++) {
      int arc = star[i] & ~1;
      int other = heads[star[i]];
      if (residual[arc ^ 1] > 0) {
        into[i] = total;
      } else if (residual[arc] > 0 && settled[other]) {
        into[i] = base + costs[arc] + distances[other].low();
      } else {
        into[i] = INFINITY;
      }
    }
  }

  /** The work so far: the number of nodes, for each shortest-path search. */
  long checks() {
    return searches * excess.length;
  }

  long arcsScanned() {
    return arcsScanned;
  }

  /**
   * Finds shortest residual paths from a node, or to it. Distances are true costs; only the queue
   * is ordered by reduced ones. Returns the first node with a demand if asked to, else -1.
   */
  private int search(int origin, boolean forward, boolean untilDemand) {
    searches++;
    Arrays.fill(distances, Wide.UNREACHED);
    Arrays.fill(settled, false);
    distances[origin] = Wide.ZERO;
    queue.clear();
    queue.add(label(origin, forward));
    int flip = forward ? 0 : 1;
    Wide reach = Wide.ZERO;
    for (Label label = queue.poll(); label != null; label = queue.poll()) {
      int node = label.node;
      if (settled[node]) {
        continue;
      }
      settled[node] = true;
      reach = label.key;
      if (untilDemand && excess[node] < 0) {
        tighten(reach, forward);
        return node;
      }
      Wide base = distances[node];
      arcsScanned += leaving[node].length;
      for (int out : leaving[node]) {
        int arc = out ^ flip;
        int next = heads[out];
        if (residual[arc] > 0 && !settled[next] && base.plus(costs[arc]).isBelow(distances[next])) {
          distances[next] = base.plus(costs[arc]);
          via[next] = arc;
          queue.add(label(next, forward));
        }
      }
    }
    tighten(reach, forward);
    return -1;
  }

  private Label label(int node, boolean forward) {
    Wide potential = forward ? potentials[node] : potentials[node].negated();
    return new Label(node, distances[node].minus(potential));
  }

  /**
   * Gives the paths just found a reduced cost of zero. Flow may then be pushed along them, and
   * projecting out the results of {@link #costsThrough} needs no repair.
   */
  private void tighten(Wide reach, boolean forward) {
    for (int node = 0; node < excess.length; node++) {
      if (settled[node]) {
        potentials[node] = forward ? distances[node].minus(reach) : reach.minus(distances[node]);
      }
    }
  }

  private void augment(int source, int target) {
    long amount = Math.min(excess[source], -excess[target]);
    for (int node = target; node != source; node = heads[via[node] ^ 1]) {
      amount = Math.min(amount, residual[via[node]]);
    }
    for (int node = target; node != source; node = heads[via[node] ^ 1]) {
      push(via[node], amount);
    }
  }

  private void push(int arc, long amount) {
    residual[arc] -= amount;
    residual[arc ^ 1] += amount;
    excess[heads[arc ^ 1]] -= amount;
    excess[heads[arc]] += amount;
    total += amount * costs[arc];
  }

  /** The arc must carry no flow. */
  private void price(int arc, long cost, long capacity) {
    residual[arc] = cost == INFINITY ? 0 : capacity;
    costs[arc] = cost;
    costs[arc ^ 1] = -cost;
  }
}
