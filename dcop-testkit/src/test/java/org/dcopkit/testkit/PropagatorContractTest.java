package org.dcopkit.testkit;

import net.jqwik.api.Example;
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
        Fault.CLAIMS_ARC_CONSISTENCY, "has a support|reaches the limit|a value of unary cost 0");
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
    Laws.assertBroken(trials(), 400, broken::keepsItsLaws).hasMessageFindingMatch(pattern);
  }
}
