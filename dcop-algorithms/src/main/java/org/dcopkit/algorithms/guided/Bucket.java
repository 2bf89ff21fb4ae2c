package org.dcopkit.algorithms.guided;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.agent.LocalCosts;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;

/** One node's step of the upward pass, and afterwards the excess of its values in any context. */
final class Bucket {
  /** The tables that go up, those without a scope included. */
  final List<GuidedMessage.Util> results = new ArrayList<>();

  final boolean isExact;
  final boolean isTight;
  final long work;
  private final LocalCosts sum;
  private final int[][] resultSlots;
  private final int[] sizes;

  Bucket(LocalView view, NodeContext context, int[] separator, List<Table> received, int entries) {
    Relaxation relaxation = new Relaxation(view, context, entries);
    List<MiniBucket> parts =
        partition(
            view,
            context,
            Stream.concat(relaxation.tables.stream(), received.stream()).toList(),
            entries);
    long bytes = parts.stream().mapToLong(MiniBucket::entries).sum() * Long.BYTES;
    if (bytes >> 19 > context.options().get(GuidedBnb.MEMORY)) {
      throw new LimitException(
          "guided-bnb needs "
              + (bytes >> 20)
              + " MiB for one node's tables; lower -P entries or raise -P memory");
    }
    long[][] marginals =
        parts.stream()
            .map(part -> parts.size() == 1 ? new long[view.size()] : part.marginal())
            .toArray(long[][]::new);
    for (int k = 0; k < parts.size(); k++) {
      results.add(parts.get(k).eliminate(marginals[k], share(marginals, k)));
    }
    isExact = relaxation.isExact && parts.size() <= 1;
    isTight = relaxation.isTight && parts.size() <= 1;
    work = parts.stream().mapToLong(part -> part.work).sum();
    sum =
        new LocalCosts(
            view,
            context,
            Stream.concat(view.ownFunctions().stream(), received.stream()).toList(),
            separator);
    sizes = Arrays.stream(separator).map(view::size).toArray();
    resultSlots =
        results.stream()
            .map(
                table ->
                    Arrays.stream(table.scope())
                        .map(variable -> Arrays.binarySearch(separator, variable))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Sets each value's cost beyond what the tables sent up have promised for this context. */
  void excess(int[] context, long[] into) {
    long promised = 0;
    for (int k = 0; k < resultSlots.length; k++) {

      int index = 0;
      for (int i = 0; i < resultSlots[k].length; i++) {
        index = index * sizes[resultSlots[k][i]] + context[resultSlots[k][i]];
      }
      promised = Costs.add(promised, results.get(k).costs()[index]);
    }
    sum.costs(context, into);
    for (int v = 0; v < into.length; v++) {
      into[v] = into[v] == INFINITY ? INFINITY : into[v] - promised;
    }
  }

  /** Each value's marginals are evened out, so that the parts pull towards the same value. */
  private static long[] share(long[][] marginals, int part) {
    long[] share = new long[marginals[0].length];
    for (int v = 0; v < share.length; v++) {
      long total = 0;
      for (long[] marginal : marginals) {
        total = Costs.add(total, marginal[v]);
      }
      share[v] = total == INFINITY ? INFINITY : (total + part) / marginals.length;
    }
    return share;
  }

  /** The largest tables go first, then the dearest, each to the part that it enlarges least. */
  private static List<MiniBucket> partition(
      LocalView view, NodeContext context, List<Table> tables, int entries) {
    List<MiniBucket> parts = new ArrayList<>();
    for (Table table :
        tables.stream()
            .sorted(
                Comparator.comparingLong(Table::tupleCount)
                    .thenComparingLong(Table::maximum)
                    .reversed())
            .toList()) {
      MiniBucket best = null;
      double leastGrowth = Double.POSITIVE_INFINITY;
      for (MiniBucket part : parts) {
        long grown = part.entriesWith(table);
        if (grown <= entries && (double) grown / part.entries() < leastGrowth) {
          leastGrowth = (double) grown / part.entries();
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
