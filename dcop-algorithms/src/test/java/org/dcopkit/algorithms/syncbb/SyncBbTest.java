package org.dcopkit.algorithms.syncbb;

import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.testkit.AlgorithmContract;

class SyncBbTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new SyncBb();
  }
}
