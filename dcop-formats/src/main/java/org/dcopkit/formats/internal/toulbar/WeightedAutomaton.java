package org.dcopkit.formats.internal.toulbar;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Formula;
import org.dcopkit.formats.internal.Numbers;

/**
 * The keyword {@code wregular}: the cost of the best run of an automaton over the value indices.
 */
final class WeightedAutomaton implements Formula {
  private record Move(int from, int value, int to) {}

  private final int sign;
  private final int decimals;
  private final long most;
  private final Map<Integer, Long> starts;
  private final Map<Integer, Long> ends;
  private final Map<Move, Long> moves;
  private final long least;

  /**
   * Costs are held as what is to be minimized. A state or move that is listed twice takes its last.
   */
  WeightedAutomaton(Parameters in, int arity, boolean maximize) {
    int states = (int) in.whole("nb_states", 1, Domain.MAX_SIZE);
    sign = maximize ? -1 : 1;
    Supplier<Integer> state = () -> (int) Numbers.within(in.count(""), "a state", 0, states - 1);
    Map<Integer, Optional<BigDecimal>> first = new HashMap<>();
    Map<Integer, Optional<BigDecimal>> last = new HashMap<>();
    Map<Move, Optional<BigDecimal>> steps = new HashMap<>();
    in.list("starts", () -> in.row(() -> first.put(state.get(), in.cost())));
    in.list("ends", () -> in.row(() -> last.put(state.get(), in.cost())));
    in.list(
        "transitions",
        () -> in.row(() -> steps.put(new Move(state.get(), in.count(""), state.get()), in.cost())));
    if (first.isEmpty()) {
      // As in toulbar2, a run may then start anywhere.
      steps.keySet().forEach(move -> first.put(move.from, Optional.of(BigDecimal.ZERO)));
    }
    decimals =
        Math.max(
            0,
            Stream.of(first, last, steps)
                .flatMap(costs -> costs.values().stream())
                .flatMap(Optional::stream)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0));
    starts = units(first, arity);
    ends = units(last, arity);
    moves = units(steps, arity);
    least = extreme(starts, -1) + arity * extreme(moves, -1) + extreme(ends, -1);
    most = extreme(starts, 1) + arity * extreme(moves, 1) + extreme(ends, 1);
  }

  private <K> Map<K, Long> units(Map<K, Optional<BigDecimal>> costs, int arity) {
    Map<K, Long> units = new HashMap<>();
    costs.forEach(
        (key, given) ->
            given.ifPresent(
                cost -> {
                  if (cost.movePointRight(decimals)
                          .abs()
                          .compareTo(BigDecimal.valueOf(Costs.MAX_TOTAL / (arity + 2)))
                      > 0) {
                    throw new InputException(
                        "the cost " + cost + " is too large for a run of " + arity + " moves");
                  }
                  units.put(key, sign * cost.movePointRight(decimals).longValue());
                }));
    return units;
  }

  private static long extreme(Map<?, Long> costs, int direction) {
    return direction * costs.values().stream().mapToLong(cost -> direction * cost).max().orElse(0);
  }

  @Override
  public long units(int[] tuple) {
    Map<Integer, Long> best = starts;
    for (int value : tuple) {
      Map<Integer, Long> next = new HashMap<>();
      for (Map.Entry<Move, Long> move : moves.entrySet()) {
        Long before = move.getKey().value == value ? best.get(move.getKey().from) : null;
        if (before != null) {
          next.merge(move.getKey().to, before + move.getValue(), Math::min);
        }
      }
      best = next;
    }
    long total =
        best.entrySet().stream()
            .mapToLong(
                end -> Costs.addSigned(end.getValue(), ends.getOrDefault(end.getKey(), INFINITY)))
            .min()
            .orElse(INFINITY);
    return total == INFINITY ? INFINITY : sign * total;
  }

  @Override
  public long least() {
    return Math.min(sign * least, sign * most);
  }

  @Override
  public long most() {
    return Math.max(sign * least, sign * most);
  }

  @Override
  public int decimals() {
    return decimals;
  }
}
