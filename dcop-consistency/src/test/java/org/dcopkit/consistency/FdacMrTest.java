package org.dcopkit.consistency;

import org.dcopkit.api.spi.Propagator;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.PropagatorContract;

class FdacMrTest implements PropagatorContract {
  @Override
  public Propagator propagator() {
    return new FdacMr();
  }

  @Override
  public Solver.Builder solver() {
    return Solver.builder().option("representations", 4);
  }
}
