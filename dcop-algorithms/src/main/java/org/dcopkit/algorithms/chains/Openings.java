package org.dcopkit.algorithms.chains;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Chooses how a chain begins: the value of its first change, and perhaps a variable to swap with.
 */
final class Openings {
  /** The shares that are drawn by their energies, are near, and are another variable's. */
  private static final double PRICED = 0.25;

  private static final double NEAR = 0.25;
  private static final double COPIED = 0.3;

  /** The share of the priced ones that overlook violations, which the chain is then to repair. */
  private static final double OVERLOOKING = 0.5;

  /** The members that it looks at for a partner. */
  private static final int MOST_TRIES = 16;

  private final Energy energy;
  private final Domains domains;
  private final RandomGenerator random;
  private final Row row;

  Openings(Energy energy, Domains domains, RandomGenerator random) {
    this.energy = energy;
    this.domains = domains;
    this.random = random;
    row = new Row(energy);
  }

  /** Any allowed value of an own variable; the present one only if there is no other. */
  int value(int variable, double temperature, boolean mayLeave) {
    int present = energy.values[variable];
    double kind = random.nextDouble();
    if (kind < PRICED && domains.of(variable).length > 2) {
      row.takeAround(variable, domains, random);
      row.price(variable, mayLeave && random.nextDouble() < OVERLOOKING ? 0 : 1, List.of());
      return row.draw(present, temperature, random);
    } else if (kind < PRICED + NEAR) {
      return domains.step(variable, present, random);
    }
    int copied = kind < PRICED + NEAR + COPIED ? copy(variable) : present;
    return copied != present && domains.allows(variable, copied)
        ? copied
        : domains.draw(variable, present, random);
  }

  /**
   * A variable that has the same value and shares a wide soft term, or {@link Repairs#NONE}. No
   * violation calls for a swap there, but one keeps the term's sums about as they were.
   */
  int partner(int variable, boolean mayLeave) {
    Term[] shared = energy.terms.shared[variable];
    Term term = shared.length == 0 ? null : shared[random.nextInt(shared.length)];
    // On a flat term most swaps would be made, and gain nothing.
    if (term == null || term.threshold == 0 || term.discounts.length > 0) {
      return Repairs.NONE;
    }
    int[] members = term.members.variables();
    for (int tries = 0;
        members.length > 2 && tries < Math.min(MOST_TRIES, members.length);
        tries++) {
      int other = members[random.nextInt(members.length)];
      if (other != variable
          && energy.values[other] == energy.values[variable]
          && (mayLeave || energy.index.isOwn(other))) {
        return other;
      }
    }
    return Repairs.NONE;
  }

  /** The value of a variable that shares a term with this one, such as a bin that is in use. */
  private int copy(int variable) {
    Term[] shared = energy.terms.shared[variable];
    if (shared.length == 0) {
      return energy.values[variable];
    }
    int[] members = shared[random.nextInt(shared.length)].members.variables();
    return energy.values[members[random.nextInt(members.length)]];
  }
}
