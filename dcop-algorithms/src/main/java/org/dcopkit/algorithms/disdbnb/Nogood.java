package org.dcopkit.algorithms.disdbnb;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.model.Costs;

/**
 * A valued nogood of Dago and Verfaillie (ICTAI 1996): wherever the variables have these values,
 * the constraints of the justification cost at least the valuation together. It says nothing of the
 * best solution so far, so it stays true for ever.
 *
 * @param variables ascending
 * @param values one for each variable
 * @param justification numbers of constraints, ascending
 */
record Nogood(int[] variables, int[] values, long valuation, int[] justification) {
  /** Says nothing; the identity of {@link #plus}. */
  static final Nogood NONE = new Nogood(new int[0], new int[0], 0, new int[0]);

  /**
   * The bound on one constraint, given the values that {@code assignment} has for {@code given}.
   */
  static Nogood of(int constraint, long valuation, int[] given, int[] assignment) {
    int[] values = new int[given.length];
    Arrays.setAll(values, i -> assignment[given[i]]);
    return valuation == 0 ? NONE : new Nogood(given, values, valuation, new int[] {constraint});
  }

  /**
   * Min-resolution: what holds whichever value {@code variable} takes.
   *
   * @param cases one for each of its values, in order; a case need not name the variable
   */
  static Nogood resolve(int variable, List<Nogood> cases) {
    long least = cases.stream().mapToLong(Nogood::valuation).min().orElseThrow();
    Nogood all = NONE;
    for (int value = 0; value < cases.size(); value++) {
      Nogood rest = cases.get(value).without(variable, value);
      all = all.join(rest, least, union(all.justification, rest.justification));
    }
    return least == 0 ? NONE : all;
  }

  /** Sum-inference. The justifications must be disjoint, or a cost would be counted twice. */
  Nogood plus(Nogood other) {
    if (other.valuation == 0) {
      return this;
    }
    int[] both = union(justification, other.justification);
    if (both.length < justification.length + other.justification.length) {
      throw new IllegalArgumentException("the justifications overlap");
    }
    return join(other, Costs.add(valuation, other.valuation), both);
  }

  /**
   * Partial reduction: drops a constraint and the most that it can have contributed.
   *
   * @param ceiling names one constraint, and the most that it costs under its values
   */
  Nogood reduce(Nogood ceiling) {
    if (ceiling.justification.length != 1) {
      throw new IllegalArgumentException("a ceiling is on one constraint");
    }
    int index = Arrays.binarySearch(justification, ceiling.justification[0]);
    if (index < 0) {
      return this;
    }
    long left = Costs.remainder(valuation, ceiling.valuation);
    return left == 0 ? NONE : join(ceiling, left, remove(justification, index));
  }

  /** Whether an assignment, indexed by variable, has all its values. */
  boolean appliesTo(int[] assignment) {
    for (int i = 0; i < variables.length; i++) {
      if (assignment[variables[i]] != values[i]) {
        return false;
      }
    }
    return true;
  }

  /** For two that apply to one assignment. */
  boolean saysTheSameAs(Nogood other) {
    return valuation == other.valuation
        && Arrays.equals(variables, other.variables)
        && Arrays.equals(justification, other.justification);
  }

  boolean names(int variable) {
    return Arrays.binarySearch(variables, variable) >= 0;
  }

  private Nogood without(int variable, int value) {
    int index = Arrays.binarySearch(variables, variable);
    if (index < 0) {
      return this;
    }
    if (values[index] != value) {
      throw new IllegalArgumentException("no case covers value " + value);
    }
    return new Nogood(remove(variables, index), remove(values, index), valuation, justification);
  }

  private Nogood join(Nogood other, long newValuation, int[] newJustification) {
    int[] joined = union(variables, other.variables);
    int[] joinedValues = new int[joined.length];
    for (int k = 0, i = 0, j = 0; k < joined.length; k++) {
      int mine = i < variables.length && variables[i] == joined[k] ? values[i++] : -1;
      int theirs =
          j < other.variables.length && other.variables[j] == joined[k] ? other.values[j++] : mine;
      if (mine >= 0 && mine != theirs) {
        throw new IllegalArgumentException("the nogoods disagree on variable " + joined[k]);
      }
      joinedValues[k] = theirs;
    }
    return new Nogood(joined, joinedValues, newValuation, newJustification);
  }

  private static int[] union(int[] a, int[] b) {
    int[] union = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
      union[size] = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == union[size] ? 1 : 0;
      j += j < b.length && b[j] == union[size] ? 1 : 0;
    }
    return size == union.length ? union : Arrays.copyOf(union, size);
  }

  private static int[] remove(int[] items, int index) {
    int[] rest = Arrays.copyOf(items, items.length - 1);
    System.arraycopy(items, index + 1, rest, index, rest.length - index);
    return rest;
  }
}
