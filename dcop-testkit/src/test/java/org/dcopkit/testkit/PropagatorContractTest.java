package org.dcopkit.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.RandomGenerator;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.testkit.TwoWriters.Fault;

/** A sound propagator passes the contract, and each kind of broken one fails it. */
class PropagatorContractTest implements PropagatorContract {
  @Override
  public Propagator propagator() {
    return new TwoWriters(Fault.NONE);
  }

  @Example
  void catchesADoubleProjectionWhenDeletionsCross() {
    assertCaught(
        Fault.PROJECTS_TWICE,
        "the ends of the function over|the cost of .* changed|more than the optimum|was deleted");
  }

  @Example
  void catchesALevelThatDoesNotHold() {
    assertCaught(
        Fault.CLAIMS_ARC_CONSISTENCY, "has no support|reaches the limit|no value of unary cost 0");
  }

  @Example
  void catchesTheDeletionOfAnOptimalValue() {
    assertCaught(Fault.PRUNES_AT_ONE_BELOW, "was deleted");
  }

  @Example
  void catchesACostThatIsCountedTwice() {
    assertCaught(Fault.KEEPS_WHAT_IT_PROJECTS, "the cost of .* changed|was deleted");
  }

  @Example
  void catchesABoundAboveTheOptimum() {
    assertCaught(Fault.OVERSTATES_THE_BOUND, "passes the optimum|is feasible");
  }

  private void assertCaught(Fault fault, String pattern) {
    PropagatorContract broken = () -> new TwoWriters(fault);
    RandomGenerator<Trial> generator = trials().generator(100);
    Random random = new Random(1);
    assertThatThrownBy(
            () ->
                IntStream.range(0, 400)
                    .forEach(unused -> broken.keepsItsLaws(generator.next(random).value())))
        .isInstanceOf(AssertionError.class)
        .hasMessageFindingMatch(pattern);
  }
}
