package org.dcopkit.globals.internal;

import java.util.List;
import java.util.Optional;

/** A measure that may be a sum of automata, which {@link Counters} turns into extra variables. */
interface Sequential {
  /** Automata whose violations add up to the measure's, or empty if there are none. */
  Optional<List<Automaton>> automata();
}
