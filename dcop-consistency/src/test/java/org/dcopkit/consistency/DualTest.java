package org.dcopkit.consistency;

import org.dcopkit.api.spi.Propagator;
import org.dcopkit.testkit.PropagatorContract;

class DualTest implements PropagatorContract {
  @Override
  public Propagator propagator() {
    return new Dual();
  }
}
