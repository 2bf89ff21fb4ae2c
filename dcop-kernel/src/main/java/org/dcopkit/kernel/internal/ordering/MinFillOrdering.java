package org.dcopkit.kernel.internal.ordering;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.spi.Graph;
import org.dcopkit.api.spi.Ordering;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Eliminates next the variable whose neighbours lack the fewest links among themselves; the last
 * one eliminated is the root. Ties are broken anew in each of a few tries, and the order with the
 * smallest tables wins.
 */
@AutoService(Ordering.class)
public final class MinFillOrdering implements Ordering.FromGraph {
  private static final Option<Integer> ATTEMPTS =
      Option.integer(
          "attempts", 20, 1, Integer.MAX_VALUE, "orders tried at most; a large graph gets fewer");

  /** Beyond this degree no table fits anywhere, so fill is neither counted nor added. */
  private static final int WIDEST = 100;

  /** Link tests after which no further attempt begins. */
  private static final long EFFORT = 1_500_000;

  @Override
  public String name() {
    return "min-fill";
  }

  @Override
  public String description() {
    return "greedy elimination order of small width, computed from the graph alone";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ATTEMPTS);
  }

  @Override
  public int[] order(Graph graph, Options options, BooleanSupplier stopped) {
    Elimination best = new Elimination(graph, 0).run(stopped);
    long effort = best.effort;
    for (int attempt = 1;
        attempt < options.get(ATTEMPTS)
            && best.filled
            && effort + best.effort < EFFORT
            && !stopped.getAsBoolean();
        attempt++) {
      Elimination next = new Elimination(graph, attempt).run(stopped);
      effort += next.effort;
      best = next.cells < best.cells ? next : best;
    }
    return best.order;
  }

  private record Candidate(long fill, double logCells, int tie, int variable) {}

  private static final class Elimination {
    private final Graph graph;
    private final SimpleGraph<Integer, DefaultEdge> rest = new SimpleGraph<>(DefaultEdge.class);
    private final TreeSet<Candidate> queue;
    private final Candidate[] candidates;
    private final int[] ties;
    private final int[] order;
    private double cells;
    private long effort;
    private boolean filled;

    Elimination(Graph graph, int attempt) {
      this.graph = graph;
      Comparator<Candidate> byFill = Comparator.comparingLong(Candidate::fill);
      queue =
          new TreeSet<>(
              (attempt % 2 == 0 ? byFill.thenComparingDouble(Candidate::logCells) : byFill)
                  .thenComparingInt(Candidate::tie)
                  .thenComparingInt(Candidate::variable));
      candidates = new Candidate[graph.variableCount()];
      ties = new SplittableRandom(attempt).ints(candidates.length).toArray();
      order = new int[candidates.length];
      for (int variable = 0; variable < order.length; variable++) {
        rest.addVertex(variable);
        for (int neighbour : graph.neighbours(variable)) {
          if (neighbour < variable) {
            rest.addEdge(variable, neighbour);
          }
        }
      }
    }

    Elimination run(BooleanSupplier stopped) {
      for (int variable = 0; variable < order.length && !stopped.getAsBoolean(); variable++) {
        rate(variable, Set.of());
      }
      for (int i = order.length - 1; i >= 0; i--) {
        if (stopped.getAsBoolean()) {
          Arrays.setAll(order, variable -> variable);
          break;
        }
        Candidate next = requireNonNull(queue.pollFirst());
        order[i] = next.variable;
        cells += Math.exp(next.logCells);
        eliminate(next);
      }
      return this;
    }

    private void eliminate(Candidate chosen) {
      List<Integer> clique = Graphs.neighborListOf(rest, chosen.variable);
      rest.removeVertex(chosen.variable);
      for (int i = 0; i < clique.size() && chosen.fill > 0 && clique.size() <= WIDEST; i++) {
        for (int j = 0; j < i; j++) {
          if (rest.addEdge(clique.get(i), clique.get(j)) != null) {
            filled = true;
            creditCommonNeighbours(clique.get(i), clique.get(j));
          }
        }
      }
      Set<Integer> linked = clique.size() <= WIDEST ? new HashSet<>(clique) : Set.of();
      clique.forEach(variable -> rate(variable, linked));
    }

    /** A new link is one that every common neighbour of its ends no longer lacks. */
    private void creditCommonNeighbours(Integer a, Integer b) {
      boolean fewer = rest.degreeOf(a) < rest.degreeOf(b);
      for (Integer common : Graphs.neighborListOf(rest, fewer ? a : b)) {
        effort++;
        if (rest.degreeOf(common) <= WIDEST && rest.containsEdge(common, fewer ? b : a)) {
          Candidate old = candidates[common];
          replace(new Candidate(old.fill - 1, old.logCells, old.tie, common));
        }
      }
    }

    /** The links among the {@code linked} variables are known, and need no test. */
    private void rate(int variable, Set<Integer> linked) {
      long degree = rest.degreeOf(variable);
      long fill = degree * (degree - 1) / 2;
      double logCells = (double) degree;
      if (degree <= WIDEST) {
        effort += fill + 20;
        logCells = Math.log(graph.size(variable));
        List<Integer> around = Graphs.neighborListOf(rest, variable);
        List<Integer> tested = new ArrayList<>(around);
        tested.retainAll(linked);
        fill -= (long) tested.size() * (tested.size() - 1) / 2;
        for (Integer other : around) {
          logCells += Math.log(graph.size(other));
          if (!linked.contains(other)) {
            for (Integer before : tested) {
              fill -= rest.containsEdge(other, before) ? 1 : 0;
            }
            tested.add(other);
          }
        }
      }
      replace(new Candidate(fill, logCells, ties[variable], variable));
    }

    private void replace(Candidate candidate) {
      Candidate old = candidates[candidate.variable];
      if (old != null) {
        queue.remove(old);
      }
      candidates[candidate.variable] = candidate;
      queue.add(candidate);
    }
  }
}
