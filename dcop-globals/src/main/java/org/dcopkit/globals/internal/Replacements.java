package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.api.model.Tracker;

/** The measure of {@link SoftRegular}. An absent position matches every transition. */
final class Replacements implements Measure, Automaton, Sequential {
  /** A transition between densely numbered states. */
  record Edge(int from, Object value, int symbol, int to) {}

  private final List<Domain<?>> domains;
  private final Symbols symbols;
  private final int[] start;
  private final BitSet accept;
  private final List<Edge> edges;
  private final List<List<Edge>> leaving = new ArrayList<>();

  Replacements(
      List<Domain<?>> domains,
      Symbols symbols,
      int states,
      int[] start,
      BitSet accept,
      List<Edge> edges) {
    this.domains = List.copyOf(domains);
    this.symbols = symbols;
    this.start = start;
    this.accept = accept;
    this.edges = List.copyOf(edges);
    for (int state = 0; state < states; state++) {
      leaving.add(new ArrayList<>());
    }
    edges.forEach(edge -> leaving.get(edge.from).add(edge));
  }

  @Override
  public long violation(int[] tuple) {
    long[] reach = new long[leaving.size()];
    long[] next = new long[leaving.size()];
    Arrays.fill(reach, INFINITY);
    for (int state : start) {
      reach[state] = 0;
    }
    for (int position = 0; position < arity(); position++) {
      Arrays.fill(next, INFINITY);
      int value = tuple[position];
      for (int state = 0; state < reach.length; state++) {
        if (reach[state] != INFINITY) {
          for (Edge edge : leaving.get(state)) {
            next[edge.to] = Math.min(next[edge.to], reach[state] + mismatch(edge, position, value));
          }
        }
      }
      System.arraycopy(next, 0, reach, 0, reach.length);
    }
    return accept.stream().mapToLong(state -> reach[state]).min().orElse(INFINITY);
  }

  /** Each price follows all the transitions at each position, and says so. */
  @Override
  public Tracker tracker(int[] tuple) {
    Tracker whole = Measure.super.tracker(tuple);
    return new Tracker() {
      @Override
      public long cost() {
        return whole.cost();
      }

      @Override
      public void set(int position, int value) {
        whole.set(position, value);
      }

      @Override
      public long costWith(int position, int value) {
        return whole.costWith(position, value);
      }

      @Override
      public int checks() {
        return (int) Math.min(Integer.MAX_VALUE, 1 + (long) arity() * edges.size() / 2);
      }
    };
  }

  /** Joins the cheapest runs before and after each position. */
  @Override
  public long violationsOfChanges(int[] tuple, long[][] into) {
    long[][] before = new long[arity() + 1][leaving.size()];
    long[][] after = new long[arity() + 1][leaving.size()];
    Stream.of(before, after).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, INFINITY));
    Arrays.stream(start).forEach(state -> before[0][state] = 0);
    accept.stream().forEach(state -> after[arity()][state] = 0);
    for (int front = 0, back = arity() - 1; back >= 0; front++, back--) {
      for (Edge edge : edges) {
        long reached = Costs.add(before[front][edge.from], mismatch(edge, front, tuple[front]));
        before[front + 1][edge.to] = Math.min(before[front + 1][edge.to], reached);
        long left = Costs.add(after[back + 1][edge.to], mismatch(edge, back, tuple[back]));
        after[back][edge.from] = Math.min(after[back][edge.from], left);
      }
    }
    long work = 0;
    for (int position = 0; position < arity(); position++) {
      long[] row = into[position];
      Arrays.fill(row, INFINITY);
      for (Edge edge : edges) {
        long rest = Costs.add(before[position][edge.from], after[position + 1][edge.to]);
        for (int value = 0; value < row.length; value++) {
          row[value] = Math.min(row[value], Costs.add(rest, mismatch(edge, position, value)));
        }
      }
      work += (row.length + 2L) * edges.size();
    }
    return work;
  }

  private int mismatch(Edge edge, int position, int value) {
    return value == ABSENT || edge.symbol == symbols.at(position, value) ? 0 : 1;
  }

  @Override
  public long maximum() {
    return arity();
  }

  @Override
  public boolean isContractible() {
    return true;
  }

  @Override
  public Optional<Minimizer> minimizer(long weight) {
    return Layers.unroll(this, Long.MAX_VALUE).map(layers -> new PathMinimizer(layers, weight));
  }

  @Override
  public Optional<List<Automaton>> automata() {
    return Optional.of(List.of(this));
  }

  @Override
  public int arity() {
    return domains.size();
  }

  @Override
  public void moves(int position, long state, Moves moves) {
    BitSet targets = new BitSet();
    for (int from : position == 0 ? start : new int[] {(int) state}) {
      for (Edge edge : leaving.get(from)) {
        if (position < arity() - 1 || accept.get(edge.to)) {
          targets.set(edge.to);
          int value = domains.get(position).indexOf(edge.value);
          if (value >= 0) {
            moves.add(value, edge.to, 0);
          }
        }
      }
    }
    targets.stream().forEach(target -> moves.add(ANY, target, 1));
  }
}
