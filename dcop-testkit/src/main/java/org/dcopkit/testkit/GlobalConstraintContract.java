package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Tuples;

/**
 * The laws of a {@link GlobalConstraint}. Implement it in a test class. The violation of full
 * tuples is the definition, against which all else is checked by enumeration.
 */
public interface GlobalConstraintContract {
  /** The constraint under test, with a source of parameters. */
  GlobalFamily family();

  @Provide
  default Arbitrary<GlobalSample> samples() {
    return family().samples();
  }

  /** No violation is negative, and no finite one is above the declared maximum. */
  @Property(tries = 200, seed = "1")
  default void staysWithinItsMaximum(@ForAll("samples") GlobalSample sample) {
    Global global = sample.global();
    long maximum = global.measure().maximum();
    int[] tuple = new int[global.arity()];
    do {
      long violation = global.measure().violation(tuple);
      sample.require(
          violation == INFINITY || (violation >= 0 && violation <= maximum),
          () -> Arrays.toString(tuple) + " has violation " + violation + ", not in 0.." + maximum);
    } while (Tuples.next(tuple, global.sizes()));
  }

  /**
   * One minimizer, called again and again while costs shift and values go and come back, always
   * agrees with enumeration and leaves the addends alone.
   */
  @Property(tries = 400, seed = "2")
  default void minimizesAsEnumerationDoes(
      @ForAll("samples") GlobalSample sample, @ForAll long seed) {
    new ShiftWalk(sample, new Random(seed)).run();
  }

  /** If it claims to be contractible, filling in an absent position never lowers the violation. */
  @Property(tries = 200, seed = "3")
  default void isContractibleIfItSaysSo(@ForAll("samples") GlobalSample sample) {
    Global global = sample.global();
    Measure measure = global.measure();
    if (!measure.isContractible()) {
      return;
    }
    int[] sizes = Arrays.stream(global.sizes()).map(size -> size + 1).toArray();
    int[] digits = new int[sizes.length];
    do {
      int[] tuple = Arrays.stream(digits).map(d -> d == 0 ? Measure.ABSENT : d - 1).toArray();
      long violation = measure.violation(tuple);
      sample.require(violation >= 0, () -> Arrays.toString(tuple) + " has a negative violation");
      for (int position = 0; position < tuple.length; position++) {
        int[] fewer = tuple.clone();
        fewer[position] = Measure.ABSENT;
        sample.require(
            tuple[position] == Measure.ABSENT || measure.violation(fewer) <= violation,
            () ->
                "it is not contractible: the violation falls from %s to %s"
                    .formatted(Arrays.toString(fewer), Arrays.toString(tuple)));
      }
    } while (Tuples.next(digits, sizes));
  }
}
