package org.dcopkit.testkit;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;

/**
 * A global that is not contractible, unlike all the built-in ones: the indices of the values must
 * have an even sum.
 */
final class Parity implements GlobalConstraint {
  @Override
  public String name() {
    return "parity";
  }

  @Override
  public String description() {
    return "the indices of the values have an even sum";
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    return new Measure() {
      @Override
      public long violation(int[] tuple) {
        return Arrays.stream(tuple).filter(index -> index != ABSENT).sum() % 2;
      }

      @Override
      public long maximum() {
        return 1;
      }
    };
  }
}
