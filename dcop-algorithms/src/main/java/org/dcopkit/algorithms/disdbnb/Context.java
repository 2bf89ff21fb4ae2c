package org.dcopkit.algorithms.disdbnb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The one token of the search, CCTX in the paper. Whoever holds it may assign its variable.
 *
 * @param values by variable; {@link #UNASSIGNED} where there is none
 * @param steps the assigned variables, in the order in which they took their present values
 * @param entries by the number of the constraint
 * @param limit the cost of the best solution so far
 * @param solutions how many have been found
 */
record Context(int[] values, List<Step> steps, Entry[] entries, long limit, long solutions) {
  static final int UNASSIGNED = -1;

  /** An assigned variable, and a nogood that bounds all that extends its assignment. */
  record Step(int variable, Nogood nogood) {}

  static Context empty(int variables, long limit) {
    int[] values = new int[variables];
    Arrays.fill(values, UNASSIGNED);
    return new Context(values, List.of(), new Entry[0], limit, 0);
  }

  Context withEntries(Entry[] newEntries) {
    return new Context(values, steps, newEntries, limit, solutions);
  }

  Context afterSolution(long cost) {
    return new Context(values, steps, entries, cost, solutions + 1);
  }

  Context assign(int variable, int value, Nogood nogood, Entry[] newEntries) {
    int[] newValues = values.clone();
    newValues[variable] = value;
    List<Step> newSteps = new ArrayList<>(steps);
    newSteps.add(new Step(variable, nogood));
    return new Context(newValues, newSteps, newEntries, limit, solutions);
  }

  /**
   * Takes back one assignment and all that was inferred from it. The others stay, but for the leaf
   * of a private budget on the variable: nobody else could price that budget again.
   */
  Context withdraw(int variable) {
    int[] newValues = values.clone();
    newValues[variable] = UNASSIGNED;
    Entry[] newEntries = entries.clone();
    List<Integer> keepers = new ArrayList<>();
    for (int c = 0; c < entries.length; c++) {
      Entry entry = entries[c];
      if (entry.restsOn(variable)) {
        newEntries[c] = Entry.blank(entry.scope(), entry.keeper());
        if (entry.keeper() != Entry.NOBODY && newValues[entry.keeper()] != UNASSIGNED) {
          keepers.add(entry.keeper());
        }
      }
    }
    List<Step> newSteps = new ArrayList<>();
    for (Step step : steps) {
      if (step.variable() != variable) {
        newSteps.add(step.nogood().names(variable) ? new Step(step.variable(), Nogood.NONE) : step);
      }
    }
    Context rest = new Context(newValues, newSteps, newEntries, limit, solutions);
    for (int keeper : keepers) {
      rest = rest.withdraw(keeper);
    }
    return rest;
  }
}
