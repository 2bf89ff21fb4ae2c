package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/**
 * Minimizes an automaton by dynamic programming: the cheapest paths from the start up to the
 * position, and from it to the end. Layers that no change of addends affects are kept, so a pass
 * over all positions in order visits each move about three times. A visit counts as one check.
 */
final class PathMinimizer implements Minimizer {
  /** The moves of one position on one value, or on any, that are not forbidden. */
  private record Moves(int value, int[] from, int[] to, long[] costs) {}

  private final Moves[][] moves;
  private final long[][] known;
  private final long[][] before;
  private final long[][] after;
  private int beforeKnownTo;
  private int afterKnownFrom;

  PathMinimizer(Layers layers, long weight) {
    moves = new Moves[layers.arity()][];
    Arrays.setAll(moves, position -> byValue(layers.moves(position), weight));
    known = new long[layers.arity()][0];
    before = new long[layers.arity() + 1][];
    after = new long[layers.arity() + 1][];
    Arrays.setAll(before, position -> new long[layers.width(position)]);
    Arrays.setAll(after, position -> new long[layers.width(position)]);
    afterKnownFrom = layers.arity();
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    learn(addends);
    return through(position, minima);
  }

  @Override
  public long minimizeAll(long[][] addends, long[][] minima) {
    learn(addends);
    long checks = 0;
    for (int position = 0; position < known.length; position++) {
      checks += through(position, minima[position]);
    }
    return checks;
  }

  private void learn(long[][] addends) {
    for (int i = 0; i < known.length; i++) {
      if (!Arrays.equals(known[i], addends[i])) {
        known[i] = addends[i].clone();
        beforeKnownTo = Math.min(beforeKnownTo, i);
        afterKnownFrom = Math.max(afterKnownFrom, i + 1);
      }
    }
  }

  private long through(int position, long[] minima) {
    long checks = 0;
    while (beforeKnownTo < position) {
      checks += extend(beforeKnownTo++, true);
    }
    while (afterKnownFrom > position + 1) {
      checks += extend(--afterKnownFrom, false);
    }
    long[] own = known[position];
    long[] head = before[position];
    long[] tail = after[position + 1];
    Arrays.fill(minima, 0, own.length, INFINITY);
    long withAny = INFINITY;
    for (Moves same : moves[position]) {
      long least = INFINITY;
      for (int m = 0; m < same.costs.length; m++) {
        long start = head[same.from[m]];
        long end = tail[same.to[m]];
        if (start != INFINITY && end != INFINITY) {
          least = Math.min(least, start + end + same.costs[m]);
        }
      }
      checks += same.costs.length;
      if (same.value == Automaton.ANY) {
        withAny = least;
      } else {
        minima[same.value] = least;
      }
    }
    for (int value = 0; value < own.length; value++) {
      minima[value] = Costs.addSigned(Math.min(minima[value], withAny), own[value]);
    }
    return checks;
  }

  private int extend(int position, boolean forward) {
    long[] from = forward ? before[position] : after[position + 1];
    long[] into = forward ? before[position + 1] : after[position];
    Arrays.fill(into, INFINITY);
    int checks = 0;
    for (Moves same : moves[position]) {
      long addend =
          same.value == Automaton.ANY ? Costs.min(known[position]) : known[position][same.value];
      int[] starts = forward ? same.from : same.to;
      int[] ends = forward ? same.to : same.from;
      for (int m = 0; addend != INFINITY && m < starts.length; m++) {
        long start = from[starts[m]];
        if (start != INFINITY) {
          into[ends[m]] = Math.min(into[ends[m]], start + addend + same.costs[m]);
        }
      }
      checks += starts.length;
    }
    return checks;
  }

  private static Moves[] byValue(Layers.Move[] layer, long weight) {
    return Arrays.stream(layer)
        .filter(move -> Costs.multiply(weight, move.violation()) != INFINITY)
        .collect(Collectors.groupingBy(Layers.Move::value))
        .entrySet()
        .stream()
        .map(
            same ->
                new Moves(
                    same.getKey(),
                    same.getValue().stream().mapToInt(Layers.Move::from).toArray(),
                    same.getValue().stream().mapToInt(Layers.Move::to).toArray(),
                    same.getValue().stream()
                        .mapToLong(move -> weight * move.violation())
                        .toArray()))
        .toArray(Moves[]::new);
  }
}
