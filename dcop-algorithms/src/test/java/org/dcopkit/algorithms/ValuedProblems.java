package org.dcopkit.algorithms;

import java.util.Map;
import java.util.ServiceLoader;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.testkit.Problems;

/** Small problems whose costs are not added. */
public final class ValuedProblems {
  private ValuedProblems() {}

  /** Classical, max and lexicographic ones; a few have a limit, and a few a global constraint. */
  public static Arbitrary<Problem> any() {
    return Combinators.combine(
            Arbitraries.oneOf(Problems.sketches(), Problems.binarySketches()),
            Arbitraries.of(Valuation.CLASSICAL, Valuation.MAX, Valuation.LEXICOGRAPHIC),
            Arbitraries.of(0, 0, 0, 8, 900),
            Arbitraries.of(0, 0, 3))
        .as(
            (sketch, valuation, limit, weight) ->
                sketch
                    .with(
                        (builder, variables) -> {
                          builder.valuation(valuation);
                          if (limit > 0) {
                            builder.forbidFrom(limit);
                          }
                          if (weight > 0) {
                            builder.global(allDifferent(), variables, weight, Map.of());
                          }
                        })
                    .build());
  }

  /** The built-in soft-alldifferent. */
  public static GlobalConstraint allDifferent() {
    return ServiceLoader.load(GlobalConstraint.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(global -> global.name().equals("soft-alldifferent"))
        .findFirst()
        .orElseThrow();
  }
}
