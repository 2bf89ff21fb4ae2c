package org.dcopkit.testkit;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.kernel.Solver;

/**
 * The laws of a {@link Propagator}. Implement it in a test class. The propagator runs under random
 * delays while values are deleted and the limit falls at random moments. The laws of shifted costs
 * apply to what {@link Companion#inspect} shows, and the level to what {@link Propagator#level}
 * says.
 */
public interface PropagatorContract {
  /** The propagator under test. */
  Propagator propagator();

  /** Override this to set options. */
  default Solver.Builder solver() {
    return Solver.builder();
  }

  /** Problems without budgets. */
  @Provide
  default Arbitrary<Trial> trials() {
    return Trial.of(Problems.any());
  }

  /** Every law, on one run; a failure names the law and prints the problem. */
  @Property(tries = 400, seed = "1")
  default void keepsItsLaws(@ForAll("trials") Trial trial) {
    new PropagatorRun(propagator(), solver(), trial).check();
  }
}
