package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dcopkit.algorithms.internal.agents.Ints;
import org.dcopkit.algorithms.internal.agents.LocalIndex;

/**
 * What an agent's functions cost at the values that it knows, with a weight on each violation. A
 * change is priced by making it, and can be undone until it is {@link #keep kept}.
 */
final class Energy {
  final LocalIndex index;
  final Terms terms;

  /** By local number. */
  final int[] values;

  /** The terms whose violation a change has raised, each with its cost before. */
  final List<Term> worsened = new ArrayList<>();

  private long[] costsBefore = new long[8];

  /** For each change: the variable, its value before, and the length of {@link #worsened} then. */
  private final Ints changes = new Ints();

  /** The constraint checks that have not been counted yet. */
  long checks;

  /** The part of its discount that each term gets. */
  double smoothing;

  /** By how much the sizes of the violations have changed in all. */
  long violation;

  private boolean isUndoing;

  Energy(LocalIndex index, Terms terms, int[] values) {
    this.index = index;
    this.terms = terms;
    this.values = values;
  }

  /** Changes a variable, and returns by how much the energy rises. */
  double set(int variable, int value) {
    changes.add(variable);
    changes.add(values[variable]);
    changes.add(worsened.size());
    return move(variable, value);
  }

  /** Makes those of a message's changes whose variables it knows, and returns the rise. */
  double apply(int[] told) {
    double rise = 0;
    for (int at = 0; at < told.length; at += 2) {
      int variable = index.of(told[at]);
      rise += variable == LocalIndex.UNKNOWN ? 0 : set(variable, told[at + 1]);
    }
    return rise;
  }

  /** How many changes can be undone. */
  int depth() {
    return changes.size() / 3;
  }

  int changedVariable(int change) {
    return changes.get(3 * change);
  }

  int valueBefore(int change) {
    return changes.get(3 * change + 1);
  }

  /** Whether a variable is among the changes from one on. */
  boolean hasChanged(int variable, int first) {
    for (int change = first; change < depth(); change++) {
      if (changedVariable(change) == variable) {
        return true;
      }
    }
    return false;
  }

  /** Whether an entry of {@link #worsened} is still more violated than it was. */
  boolean isStillWorse(int entry) {
    return worsened.get(entry).cost < Math.min(0, costsBefore[entry]);
  }

  void undoTo(int depth) {
    isUndoing = true;
    for (int change = depth() - 1; change >= depth; change--) {
      move(changedVariable(change), valueBefore(change));
      while (worsened.size() > changes.get(3 * change + 2)) {
        worsened.remove(worsened.size() - 1);
      }
    }
    isUndoing = false;
    changes.truncate(3 * depth);
  }

  void keep() {
    changes.truncate(0);
    worsened.clear();
  }

  private double move(int variable, int value) {
    int present = values[variable];
    values[variable] = value;
    Incidence incidence = terms.incidences[variable];
    double rise = 0;
    for (Incidence.InTable in : incidence.tables) {
      in.term().sum += (long) in.stride() * (value - present);
      rise += update(in.term());
    }
    for (Incidence.InSum in : incidence.dense) {
      long change = in.row()[value] - in.row()[present];
      in.term().sum += change;
      rise += change == 0 ? 0 : update(in.term());
    }
    for (Incidence.InTracker in : incidence.trackers) {
      in.term().tracker.set(in.position(), value);
      checks += in.term().tracker.checks();
      rise += update(in.term());
    }
    for (Incidence.InPacking in : incidence.packings) {
      Term left = in.terms()[in.bins()[present]];
      Term entered = in.terms()[in.bins()[value]];
      left.sum -= in.loads()[present];
      entered.sum += in.loads()[value];
      rise += update(left) + update(entered);
    }
    if (incidence.firsts.length > 0) {
      // A sum that both values add to must not be seen in between.
      incidence.addSparse(present, -1);
      incidence.addSparse(value, 1);
      rise += update(incidence, present) + update(incidence, value);
    }
    return rise;
  }

  private double update(Incidence incidence, int value) {
    double rise = 0;
    for (int i = incidence.firsts[value]; i < incidence.firsts[value + 1]; i++) {
      rise += update(incidence.sparse[i]);
    }
    return rise;
  }

  private double update(Term term) {
    checks++;
    long before = term.cost;
    long cost = term.evaluate();
    term.cost = cost;
    violation += Math.min(0, before) - Math.min(0, cost);
    if (cost < 0 && cost < before && !isUndoing) {
      if (worsened.size() == costsBefore.length) {
        costsBefore = Arrays.copyOf(costsBefore, 2 * costsBefore.length);
      }
      costsBefore[worsened.size()] = before;
      worsened.add(term);
    }
    return term.reprice(smoothing);
  }
}
