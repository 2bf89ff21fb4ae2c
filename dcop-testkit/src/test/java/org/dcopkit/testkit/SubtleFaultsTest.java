package org.dcopkit.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.testkit.UnaryBound.Fault;

/**
 * A sound propagator passes, and each fault breaks the law that is named for it, within that law's
 * tries.
 */
class SubtleFaultsTest implements PropagatorContract {
  @Override
  public Propagator propagator() {
    return new UnaryBound(Fault.NONE);
  }

  @Example
  void catchesTheConstantAddedToAHostsBound() {
    Laws.assertBroken(
            trials(), 200, with(Fault.ADDS_THE_CONSTANT_TO_A_HOSTS_BOUND)::staysSoundBesideASearch)
        .hasMessageContaining("was deleted");
  }

  @Example
  void catchesAPayloadThatOverstatesTheConstant() {
    Laws.assertBroken(
            trials(), 200, with(Fault.OVERSTATES_THE_CONSTANT_IN_PAYLOADS)::staysSoundBesideASearch)
        .hasMessageContaining("was deleted");
  }

  @Example
  void catchesTheLossOfANestedGlobal() {
    Laws.assertBroken(
            trials(), 200, with(Fault.DROPS_THE_PIECES_OF_GLOBALS)::showsTheSearchEveryCost)
        .hasMessageContainingAll("in what the search sees", "global: soft-atmost");
  }

  @Example
  void catchesAnArrayThatChangesAfterSending() {
    Laws.assertBroken(
            trials(), 30, with(Fault.CHANGES_AN_ARRAY_AFTER_SENDING)::leavesSentMessagesAlone)
        .hasMessageContaining("of type Sum");
  }

  @Example
  void catchesAPropagatorThatNeverGoesQuiet() {
    Laws.assertBroken(trials(), 10, with(Fault.NEVER_GOES_QUIET)::goesQuiet)
        .hasMessageContaining("never goes quiet");
  }

  @Example
  void checksALawOfThePropagatorsOwn() {
    Laws.assertBroken(trials(), 30, with(Fault.CLAIMS_A_LAW_THAT_IT_DOES_NOT_KEEP)::reachesItsLevel)
        .hasMessageContaining("every value has a support");
  }

  @Example
  void catchesAnUndeclaredNeedOfTheOrder() {
    Laws.assertBroken(trials(), 3, with(Fault.HIDES_ITS_NEED_OF_THE_ORDER)::goesQuiet)
        .hasMessageContaining("needsOrder");
  }

  @Example
  void theLineInAFailureReplaysItWhole() {
    PropagatorContract broken = with(Fault.DROPS_THE_PIECES_OF_GLOBALS);
    String message =
        Laws.assertBroken(trials(), 200, broken::showsTheSearchEveryCost).actual().getMessage();
    Matcher line =
        Pattern.compile("showsTheSearchEveryCost\\(Trial.decode\\(\"([\\w-]+)\"\\)\\)")
            .matcher(message);
    assertThat(line.find()).as(message).isTrue();
    assertThatThrownBy(() -> broken.showsTheSearchEveryCost(Trial.decode(line.group(1))))
        .hasMessage(message);
  }

  @Property(tries = 100, seed = "1")
  void aTrialSurvivesItsCode(@ForAll("trials") Trial trial) {
    Trial copy = Trial.decode(trial.encode());
    assertThat(copy).hasToString(trial.toString());
    assertThat(copy.problem().functions().stream().map(Object::getClass).toList())
        .isEqualTo(trial.problem().functions().stream().map(Object::getClass).toList());
  }

  private static PropagatorContract with(Fault fault) {
    return () -> new UnaryBound(fault);
  }
}
