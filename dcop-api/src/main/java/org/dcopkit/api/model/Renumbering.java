package org.dcopkit.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dcopkit.api.InputException;

/** The indices that variables have once some are removed. */
final class Renumbering {
  private final List<Variable<?>> before;
  private final int[] indices;
  final List<Variable<?>> kept = new ArrayList<>();

  Renumbering(List<Variable<?>> before, BitSet removed) {
    this.before = before;
    indices = new int[before.size()];
    for (Variable<?> variable : before) {
      indices[variable.index()] = removed.get(variable.index()) ? -1 : kept.size();
      if (!removed.get(variable.index())) {
        kept.add(new Variable<>(kept.size(), variable.name(), variable.domain(), variable.agent()));
      }
    }
  }

  boolean keeps(int[] scope) {
    return Arrays.stream(scope).allMatch(variable -> indices[variable] >= 0);
  }

  Term of(Term term) {
    return kept.size() == indices.length ? term : term.over(of(term.scope()));
  }

  /** Without the usage of removed variables, and not at all if its holder is one. */
  Optional<Budget> of(Budget budget) {
    if (indices[budget.variable()] < 0 || kept.size() == indices.length) {
      return Optional.of(budget).filter(unused -> indices[budget.variable()] >= 0);
    }
    if (!keeps(budget.scope()) && budget.scale().offset().signum() != 0) {
      throw new InputException(
          "the budget of '"
              + before.get(budget.variable()).name()
              + "' has negative usage and a removed variable; remove the budget too, and add it anew");
    }
    List<CostFunction> usage =
        budget.usage().stream()
            .filter(term -> keeps(term.scope))
            .map(term -> term.copy(of(term.scope), cost -> cost))
            .toList();
    return Optional.of(
        new Budget(
            indices[budget.variable()], budget.limit(), budget.isPrivate(), usage, budget.scale()));
  }

  private int[] of(int[] scope) {
    return Arrays.stream(scope).map(variable -> indices[variable]).toArray();
  }
}
