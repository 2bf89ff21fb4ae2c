package org.dcopkit.testkit;

import java.util.function.ToLongFunction;

/**
 * How a trial is run.
 *
 * @param messageLimit by the name of a phase, the messages after which the run is stopped
 * @param copies whether every message passes through serialization
 * @param watchesMessages whether a message that is changed after sending is to be noticed
 */
record Conditions(ToLongFunction<String> messageLimit, boolean copies, boolean watchesMessages) {
  /** Far beyond what a search needs on a generated problem. */
  static final long SEARCH_LIMIT = 2_000_000;

  /** With copies in half of all trials: they show what cannot travel, but hide what is shared. */
  static Conditions of(Trial trial, ToLongFunction<String> messageLimit) {
    return new Conditions(messageLimit, trial.seed() % 2 == 0, false);
  }

  Conditions withCopies(boolean wanted) {
    return new Conditions(messageLimit, wanted, false);
  }

  Conditions watchingMessages() {
    return new Conditions(messageLimit, false, true);
  }
}
