package org.dcopkit.algorithms.chains;

import java.util.List;
import java.util.random.RandomGenerator;
import org.dcopkit.algorithms.internal.agents.Ints;

/** Chooses the next link of a chain: a variable that can lessen a violation, and its value. */
final class Repairs {
  static final int NONE = -1;

  private final Energy energy;
  private final Domains domains;
  private final RandomGenerator random;
  private final Ints candidates = new Ints();
  private final Row row;

  Repairs(Energy energy, Domains domains, RandomGenerator random) {
    this.energy = energy;
    this.domains = domains;
    this.random = random;
    row = new Row(energy);
  }

  /**
   * A random member that can lessen the violation of a term, or {@link #NONE}.
   *
   * @param first the first change of the chain, whose variables are not changed twice
   */
  int member(Term term, int first, boolean isOwnOnly) {
    int[] variables = term.members.variables();
    int[] own = term.members.own();
    int count = isOwnOnly ? own.length : variables.length;
    for (int left = count, at = count == 0 ? 0 : random.nextInt(count); left > 0; left--) {
      at = at + 1 == count ? 0 : at + 1;
      int member = isOwnOnly ? own[at] : at;
      int variable = variables[member];
      if (term.isRelievedBy(member, energy.values[variable], energy.index.sizes[variable])
          && !energy.hasChanged(variable, first)) {
        energy.checks += (count - left) / 2;
        return member;
      }
    }
    energy.checks += count / 2;
    return NONE;
  }

  /**
   * A value for an own member, drawn by their energies from those that lessen the violation most;
   * or {@link #NONE}. Taking the {@code vacated} value makes a swap.
   */
  int value(Term term, int member, int vacated, double temperature) {
    int variable = term.members.variables()[member];
    int present = energy.values[variable];
    if (term instanceof Term.Bin) {
      if (vacated != present && domains.allows(variable, vacated) && fits(variable, vacated)) {
        return vacated;
      }
      // Every other value leaves the bin.
      row.takeAround(variable, domains, random);
    } else {
      collect(term, member, present);
      if (candidates.size() < 2) {
        return candidates.size() == 0 ? NONE : candidates.get(0);
      }
      row.take(candidates, random);
    }
    row.price(variable, 1, List.of());
    return row.draw(present, temperature, random);
  }

  private boolean fits(int variable, int value) {
    for (Incidence.InPacking in : energy.terms.incidences[variable].packings) {
      Term.Bin bin = in.terms()[in.bins()[value]];
      if (bin.at(bin.sum + in.loads()[value]) < bin.cost) {
        return false;
      }
    }
    return true;
  }

  private void collect(Term term, int member, int present) {
    int[] allowed = domains.of(term.members.variables()[member]);
    long best = term.cost + 1;
    candidates.truncate(0);
    for (int value : allowed) {
      long cost = Math.min(0, term.costWith(member, present, value));
      if (cost > best) {
        best = cost;
        candidates.truncate(0);
      }
      if (cost == best) {
        candidates.add(value);
      }
    }
    energy.checks += allowed.length / 2;
  }
}
