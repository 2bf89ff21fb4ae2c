package org.dcopkit.globals.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An automaton unrolled over its positions, with the states that it can reach numbered densely. */
final class Layers {
  /** A move between state numbers. Before the first and after the last position there is one. */
  record Move(int from, int value, int to, long violation) {}

  private final Move[][] moves;
  private final int[] widths;

  private Layers(Move[][] moves, int[] widths) {
    this.moves = moves;
    this.widths = widths;
  }

  /** Empty if there are more than {@code limit} moves. */
  static Optional<Layers> unroll(Automaton automaton, long limit) {
    int arity = automaton.arity();
    Move[][] moves = new Move[arity][];
    int[] widths = new int[arity + 1];
    widths[0] = 1;
    Map<Long, Integer> states = Map.of(0L, 0);
    long count = 0;
    for (int position = 0; position < arity; position++) {
      boolean last = position == arity - 1;
      Map<Long, Integer> reached = new LinkedHashMap<>();
      List<Move> layer = new ArrayList<>();
      for (Map.Entry<Long, Integer> state : states.entrySet()) {
        automaton.moves(
            position,
            state.getKey(),
            (value, next, violation) -> {
              int to = reached.computeIfAbsent(last ? 0 : next, unused -> reached.size());
              layer.add(new Move(state.getValue(), value, to, violation));
            });
        if (count + layer.size() > limit) {
          return Optional.empty();
        }
      }
      count += layer.size();
      moves[position] = layer.toArray(Move[]::new);
      widths[position + 1] = Math.max(1, reached.size());
      states = reached;
    }
    return Optional.of(new Layers(moves, widths));
  }

  int arity() {
    return moves.length;
  }

  /** The moves that read a position; not to be changed. */
  Move[] moves(int position) {
    return moves[position];
  }

  /** The number of states before a position is read. */
  int width(int position) {
    return widths[position];
  }
}
