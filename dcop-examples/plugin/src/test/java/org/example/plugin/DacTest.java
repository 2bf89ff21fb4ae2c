package org.example.plugin;

import org.dcopkit.api.spi.Propagator;
import org.dcopkit.testkit.PropagatorContract;

class DacTest implements PropagatorContract {
  @Override
  public Propagator propagator() {
    return new Dac();
  }
}
