package org.example.plugin;

import java.util.List;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;

/** All variables should agree; each pair that differs is a violation. */
public final class SoftAllEqual implements GlobalConstraint {
  @Override
  public String name() {
    return "soft-allequal";
  }

  @Override
  public String description() {
    return "counts the pairs of variables with different values";
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    return new Pairs(domains);
  }

  record Pairs(List<Domain<?>> domains) implements Measure {
    @Override
    public long violation(int[] tuple) {
      long pairs = 0;
      for (int i = 0; i < tuple.length; i++) {
        for (int j = 0; j < i; j++) {
          pairs +=
              tuple[i] != ABSENT && tuple[j] != ABSENT && differ(i, tuple[i], j, tuple[j]) ? 1 : 0;
        }
      }
      return pairs;
    }

    @Override
    public long maximum() {
      return domains.size() * (domains.size() - 1L) / 2;
    }

    @Override
    public boolean isContractible() {
      return true;
    }

    /** Tuples hold indices, and two domains may number one value differently. */
    boolean differ(int first, int firstIndex, int second, int secondIndex) {
      return domains.get(second).indexOf(domains.get(first).value(firstIndex)) != secondIndex;
    }
  }
}
