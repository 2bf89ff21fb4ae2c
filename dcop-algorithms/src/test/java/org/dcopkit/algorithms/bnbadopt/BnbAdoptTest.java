package org.dcopkit.algorithms.bnbadopt;

import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.testkit.AlgorithmContract;

class BnbAdoptTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new BnbAdopt();
  }
}
