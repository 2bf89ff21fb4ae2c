package org.dcopkit.api.model;

import java.util.Optional;

/** How far a tuple is from satisfying one global constraint. It must be immutable. */
public interface Measure {
  /** In a tuple given to a contractible measure, a position that is left out. */
  int ABSENT = -1;

  /** Zero if the tuple satisfies the constraint, else positive, perhaps infinite. */
  long violation(int[] tuple);

  /**
   * Sets {@code into[i][v]} to the violation of {@code tuple} with {@code v} at position {@code i}.
   * Override it where a change takes less time than a whole evaluation.
   *
   * @return the work done, in positions read
   */
  default long violationsOfChanges(int[] tuple, long[][] into) {
    int[] changed = tuple.clone();
    long work = 0;
    for (int position = 0; position < tuple.length; position++) {
      for (changed[position] = 0; changed[position] < into[position].length; changed[position]++) {
        into[position][changed[position]] = violation(changed);
        work += tuple.length;
      }
      changed[position] = tuple[position];
    }
    return work;
  }

  /** A finite number that no finite violation exceeds. */
  long maximum();

  /**
   * True if {@link #violation} accepts {@link #ABSENT} at any positions, and filling one of them in
   * never lowers it.
   */
  default boolean isContractible() {
    return false;
  }

  /**
   * A new polynomial minimizer of {@code weight * violation}, where the weight is positive and may
   * be infinite. Without one, scopes of up to {@link CostFunction#ENUMERATION_LIMIT} tuples are
   * enumerated.
   */
  default Optional<Minimizer> minimizer(long weight) {
    return Optional.empty();
  }
}
