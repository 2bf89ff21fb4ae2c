package org.dcopkit.algorithms.chains;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dcopkit.algorithms.internal.agents.Ints;

/**
 * Some values of one variable, each with the energy that it would have, up to a constant. Pricing
 * them together changes nothing, and takes about as long as making and undoing a few changes.
 */
final class Row {
  /** Of a larger domain, so many values are priced. */
  static final int MOST_VALUES = 64;

  /** A value whose energy is so many temperatures above the least is never drawn. */
  private static final double NEGLIGIBLE = 8;

  /** Pricing one term for a change takes as long as pricing it for so many values of a row. */
  static final int CELLS_PER_CHECK = 4;

  final int[] values = new int[MOST_VALUES];
  final double[] energies = new double[MOST_VALUES];
  int count;

  private final Energy energy;

  Row(Energy energy) {
    this.energy = energy;
  }

  /** Takes all of a small domain, or else a random stretch that has the present value in it. */
  void takeAround(int variable, Domains domains, RandomGenerator random) {
    int[] allowed = domains.of(variable);
    count = Math.min(MOST_VALUES, allowed.length);
    int first = domains.placeOf(variable, energy.values[variable]) - random.nextInt(count);
    System.arraycopy(
        allowed, Math.max(0, Math.min(allowed.length - count, first)), values, 0, count);
  }

  /** Takes the candidates, or a random choice of them if they are too many. */
  void take(Ints candidates, RandomGenerator random) {
    if (candidates.size() > MOST_VALUES) {
      candidates.sample(MOST_VALUES, random);
    }
    count = candidates.size();
    for (int i = 0; i < count; i++) {
      values[i] = candidates.get(i);
    }
  }

  /**
   * Draws a value with a chance that falls with its energy, as a heat bath does. It is the present
   * one only if there is no other.
   */
  int draw(int present, double temperature, RandomGenerator random) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      least = values[i] != present && energies[i] < least ? energies[i] : least;
    }
    int drawn = present;
    double total = 0;
    for (int i = 0; i < count; i++) {
      double above = energies[i] - least;
      if (above <= NEGLIGIBLE * temperature && values[i] != present) {
        double chance = above == 0 ? 1 : StrictMath.exp(-above / temperature);
        total += chance;
        drawn = random.nextDouble() * total < chance ? values[i] : drawn;
      }
    }
    return drawn;
  }

  /**
   * @param severity the part of their weights that violations count with
   * @param ignored terms that do not count, unless they are sparse sums
   */
  void price(int variable, double severity, List<Term> ignored) {
    Incidence incidence = energy.terms.incidences[variable];
    int present = energy.values[variable];
    Arrays.fill(energies, 0, count, 0);
    for (Incidence.InTable in : incidence.tables) {
      if (!ignored.contains(in.term())) {
        add(in, present, severity);
      }
    }
    for (Incidence.InSum in : incidence.dense) {
      if (!ignored.contains(in.term())) {
        add(in, present, severity);
      }
    }
    for (Incidence.InPacking in : incidence.packings) {
      add(in, present, severity);
    }
    long terms = 2L + incidence.tables.length + incidence.dense.length + incidence.packings.length;
    for (Incidence.InTracker in : incidence.trackers) {
      if (!ignored.contains(in.term())) {
        add(in, severity);
      }
      terms += 1 + in.term().tracker.checks();
    }
    long sparse = incidence.firsts.length == 0 ? 0 : addSparse(incidence, present, severity);
    energy.checks += (terms * count + sparse) / CELLS_PER_CHECK;
  }

  private void add(Incidence.InTable in, int present, double severity) {
    Term.Stored term = in.term();
    long base = term.sum - (long) in.stride() * present;
    for (int i = 0; i < count; i++) {
      energies[i] += term.energyOf(term.at(base + (long) in.stride() * values[i]), severity);
    }
  }

  private void add(Incidence.InSum in, int present, double severity) {
    long base = in.term().sum - in.row()[present];
    for (int i = 0; i < count; i++) {
      energies[i] += in.term().energyAt(base + in.row()[values[i]], energy.smoothing, severity);
    }
  }

  private void add(Incidence.InPacking in, int present, double severity) {
    for (int i = 0; i < count; i++) {
      int value = values[i];
      Term.Bin bin = in.terms()[in.bins()[value]];
      long others = bin.sum - (value == present ? in.loads()[value] : 0);
      long excess = bin.at(others) - bin.at(others + in.loads()[value]);
      energies[i] += severity * bin.weight * (double) excess;
    }
  }

  private void add(Incidence.InTracker in, double severity) {
    Term.Tracked term = in.term();
    for (int i = 0; i < count; i++) {
      energies[i] += term.energyOf(term.tracker.costWith(in.position(), values[i]), severity);
    }
  }

  /** Returns how many sums it has priced. */
  private long addSparse(Incidence incidence, int present, double severity) {
    long priced = 0;
    incidence.addSparse(present, -1);
    for (int i = 0; i < count; i++) {
      for (int at = incidence.firsts[values[i]]; at < incidence.firsts[values[i] + 1]; at++) {
        Term.Summed term = incidence.sparse[at];
        energies[i] +=
            term.energyAt(term.sum + incidence.amounts[at], energy.smoothing, severity)
                - term.energyAt(term.sum, energy.smoothing, severity);
        priced += 2;
      }
    }
    incidence.addSparse(present, 1);
    return priced;
  }
}
