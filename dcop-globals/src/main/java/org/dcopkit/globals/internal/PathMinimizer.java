package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Minimizer;

/**
 * Minimizes an automaton by dynamic programming: the cheapest paths from the start up to the
 * position, and from it to the end. Layers that no change of addends affects are kept, so a pass
 * over all positions in order visits each move about three times. A visit counts as one check.
 */
final class PathMinimizer implements Minimizer {
  private final Layers layers;
  private final long weight;
  private final long[][] known;
  private final long[][] before;
  private final long[][] after;
  private int beforeKnownTo;
  private int afterKnownFrom;

  PathMinimizer(Layers layers, long weight) {
    this.layers = layers;
    this.weight = weight;
    known = new long[layers.arity()][0];
    before = new long[layers.arity() + 1][];
    after = new long[layers.arity() + 1][];
    Arrays.setAll(before, position -> new long[layers.width(position)]);
    Arrays.setAll(after, position -> new long[layers.width(position)]);
    afterKnownFrom = layers.arity();
  }

  @Override
  public long minimize(long[][] addends, int position, long[] minima) {
    for (int i = 0; i < known.length; i++) {
      if (!Arrays.equals(known[i], addends[i])) {
        known[i] = addends[i].clone();
        beforeKnownTo = Math.min(beforeKnownTo, i);
        afterKnownFrom = Math.max(afterKnownFrom, i + 1);
      }
    }
    long checks = layers.moves(position).length;
    while (beforeKnownTo < position) {
      checks += extend(beforeKnownTo++, true);
    }
    while (afterKnownFrom > position + 1) {
      checks += extend(--afterKnownFrom, false);
    }
    long[] own = known[position];
    Arrays.fill(minima, 0, own.length, INFINITY);
    long withAny = INFINITY;
    for (Layers.Move move : layers.moves(position)) {
      long rest = Costs.addSigned(before[position][move.from()], after[position + 1][move.to()]);
      long cost = Costs.addSigned(rest, Costs.multiply(weight, move.violation()));
      if (move.value() == Automaton.ANY) {
        withAny = Math.min(withAny, cost);
      } else {
        minima[move.value()] = Math.min(minima[move.value()], cost);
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
    long cheapest = Costs.min(known[position]);
    Arrays.fill(into, INFINITY);
    for (Layers.Move move : layers.moves(position)) {
      long addend = move.value() == Automaton.ANY ? cheapest : known[position][move.value()];
      long step = Costs.addSigned(addend, Costs.multiply(weight, move.violation()));
      int end = forward ? move.to() : move.from();
      into[end] =
          Math.min(into[end], Costs.addSigned(from[forward ? move.from() : move.to()], step));
    }
    return layers.moves(position).length;
  }
}
