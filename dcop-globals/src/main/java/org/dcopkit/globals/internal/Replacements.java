package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Minimizer;

/** The measure of {@link SoftRegular}. An absent position matches every transition. */
final class Replacements implements Measure, Automaton, Sequential {
  /** A transition between densely numbered states. */
  record Edge(int from, Object value, int symbol, int to) {}

  private final List<Domain<?>> domains;
  private final Symbols symbols;
  private final int[] start;
  private final BitSet accept;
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
            boolean matches = value == ABSENT || edge.symbol == symbols.at(position, value);
            next[edge.to] = Math.min(next[edge.to], reach[state] + (matches ? 0 : 1));
          }
        }
      }
      System.arraycopy(next, 0, reach, 0, reach.length);
    }
    return accept.stream().mapToLong(state -> reach[state]).min().orElse(INFINITY);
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
