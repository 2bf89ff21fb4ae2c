package org.dcopkit.algorithms.guided;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dcopkit.algorithms.guided.GuidedMessage.Belief;
import org.dcopkit.algorithms.guided.GuidedMessage.Util;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.agent.LocalCosts;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;

/** One node's step of an upward pass, and afterwards the excess of its values in any context. */
final class Bucket {
  /** A table from below. Its sender and part tell it from the others in every pass. */
  record Received(int sender, int part, boolean wantsBelief, Table table) {}

  /** What each part sends up, less its least cost; the scope may be empty. */
  final List<Util> results = new ArrayList<>();

  /** The sum of those least costs; shifts may make it negative. */
  final long constant;

  final boolean isExact;
  final boolean isTight;
  final long work;
  private final List<Received> received;
  private final List<MiniBucket> parts;
  final long[][] shifts;
  private final LocalCosts sum;

  /**
   * An evaluation of a wide function counts as one check, but takes about one for each variable.
   */
  private final long uncounted;

  private final NodeContext node;
  private final int[][] resultSlots;
  private final int[] sizes;

  /**
   * Partitions the tables, shifts costs between the parts and eliminates the variable from each.
   *
   * @param beliefs by part, what the rest of the problem adds to it; only from a pass of this size
   * @param earlier the shifts of that pass, or none
   * @param isExactBelow whether no descendant had to split its bucket
   */
  Bucket(
      LocalView view,
      NodeContext context,
      int[] separator,
      List<Received> arrived,
      int entries,
      Map<Integer, long[]> beliefs,
      long[][] earlier,
      boolean isExactBelow) {
    received =
        arrived.stream()
            .sorted(Comparator.comparingInt(Received::sender).thenComparingInt(Received::part))
            .toList();
    List<Table> tables = received.stream().map(Received::table).toList();
    Relaxation relaxation = new Relaxation(view, context, entries);
    parts =
        partition(
            view,
            context,
            Stream.concat(
                    relaxation.tables.stream()
                        .sorted(Comparator.comparingLong(Table::maximum).reversed()),
                    tables.stream())
                .toList(),
            entries);
    long bytes = parts.stream().mapToLong(MiniBucket::entries).sum() * Long.BYTES;
    if (bytes >> 19 > GuidedBnb.mebibytes(context.options())) {
      throw new LimitException(
          "guided-bnb needs "
              + (bytes >> 20)
              + " MiB for one node's tables; lower -P entries or raise -P memory");
    }
    isExact = relaxation.isExact && parts.size() <= 1;
    isTight = relaxation.isTight && parts.size() <= 1;
    long[][] marginals = new long[parts.size()][];
    for (int k = 0; k < marginals.length; k++) {
      marginals[k] =
          marginals.length == 1 ? new long[view.size()] : parts.get(k).marginal(beliefs.get(k));
    }
    shifts = shifts(marginals);
    damp(shifts, earlier);
    long lifted = 0;
    for (int k = 0; k < parts.size(); k++) {
      long[] costs = parts.get(k).eliminate(shifts[k]);
      lifted = Costs.addSigned(lifted, lower(costs));
      results.add(new Util(k, parts.get(k).scope, costs, !(isExact && isExactBelow)));
    }
    constant = lifted;
    work = parts.stream().mapToLong(part -> part.work).sum();
    node = context;
    uncounted =
        view.ownFunctions().stream()
            .filter(function -> !(function instanceof Table))
            .mapToLong(CostFunction::arity)
            .sum();
    sum =
        new LocalCosts(
            view,
            context,
            Stream.concat(view.ownFunctions().stream(), tables.stream()).toList(),
            separator);
    sizes = Arrays.stream(separator).map(view::size).toArray();
    resultSlots =
        results.stream()
            .map(
                result ->
                    Arrays.stream(result.scope())
                        .map(variable -> Arrays.binarySearch(separator, variable))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Sets each value's cost beyond what the tables sent up have promised for this context. */
  void excess(int[] context, long[] into) {
    long promised = constant;
    for (int k = 0; k < resultSlots.length; k++) {
      int index = 0;
      for (int slot : resultSlots[k]) {
        index = index * sizes[slot] + context[slot];
      }
      promised = Costs.addSigned(promised, results.get(k).costs()[index]);
    }
    sum.costs(context, into);
    node.countChecks(uncounted * into.length);
    for (int v = 0; v < into.length; v++) {
      into[v] =
          into[v] == INFINITY || (shifts.length > 0 && shifts[0][v] == INFINITY)
              ? INFINITY
              : into[v] - promised;
    }
  }

  /** The beliefs that this node must hear before it can pass them on. */
  long beliefsDue() {
    return results.stream()
        .filter(result -> result.wantsBelief() && result.scope().length > 0)
        .count();
  }

  /** Tells the sender of each table what all the rest adds to each of its tuples, at the least. */
  void sendBeliefs(Map<Integer, long[]> beliefs) {
    for (int k = 0; k < parts.size(); k++) {
      MiniBucket part = parts.get(k);
      List<Received> askers =
          received.stream().filter(entry -> entry.wantsBelief && part.has(entry.table)).toList();
      long[][] rests =
          askers.isEmpty()
              ? new long[0][]
              : part.rests(
                  askers.stream().map(Received::table).toList(), shifts[k], beliefs.get(k));
      for (int i = 0; i < rests.length; i++) {
        lower(rests[i]);
        node.send(askers.get(i).sender, new Belief(askers.get(i).part, rests[i]));
      }
    }
  }

  /** Takes the least from every finite cost, and returns it. */
  private static long lower(long[] costs) {
    long least = Costs.min(costs);
    for (int i = 0; i < costs.length; i++) {
      costs[i] -= costs[i] == INFINITY ? 0 : least;
    }
    return least;
  }

  /**
   * Shifts that add up to zero and even out each value's marginals, so that the parts pull towards
   * the same value; infinite for a value that no solution has.
   */
  private static long[][] shifts(long[][] marginals) {
    long[][] shifts = Arrays.stream(marginals).map(long[]::clone).toArray(long[][]::new);
    for (int v = 0; marginals.length > 0 && v < marginals[0].length; v++) {
      boolean isDead = false;
      long total = 0;
      for (long[] marginal : marginals) {
        isDead |= marginal[v] == INFINITY;
        // Any shifts are sound, so the cap only keeps their sums in range.
        total += Math.min(marginal[v], Costs.MAX_TOTAL / marginals.length);
      }
      for (int k = 0; k < marginals.length; k++) {
        shifts[k][v] =
            isDead
                ? INFINITY
                : (total + k) / marginals.length
                    - Math.min(marginals[k][v], Costs.MAX_TOTAL / marginals.length);
      }
    }
    return shifts;
  }

  /**
   * All nodes answer their beliefs at once, so each goes only part of the way, or they would
   * oscillate.
   */
  private static void damp(long[][] shifts, long[][] earlier) {
    for (int v = 0; earlier.length > 0 && v < earlier[0].length; v++) {
      long rest = 0;
      for (int k = earlier.length - 1; k >= 0 && shifts[k][v] != INFINITY; k--) {
        if (earlier[k][v] != INFINITY) {
          shifts[k][v] = k == 0 ? rest : shifts[k][v] + (earlier[k][v] - shifts[k][v]) / 3;
          rest -= shifts[k][v];
        }
      }
    }
  }

  /**
   * The largest tables go first, each to the part that it enlarges least. The costs play no part.
   */
  private static List<MiniBucket> partition(
      LocalView view, NodeContext context, List<Table> tables, int entries) {
    List<MiniBucket> parts = new ArrayList<>();
    for (Table table :
        tables.stream().sorted(Comparator.comparingLong(Table::tupleCount).reversed()).toList()) {
      MiniBucket best = null;
      double leastGrowth = Double.POSITIVE_INFINITY;
      for (MiniBucket part : parts) {
        long grown = part.entriesWith(table);
        if (grown <= entries && (double) grown / (double) part.entries() < leastGrowth) {
          leastGrowth = (double) grown / (double) part.entries();
          best = part;
        }
      }
      if (best == null) {
        best = new MiniBucket(view, context);
        parts.add(best);
      }
      best.add(table);
    }
    return parts;
  }
}
