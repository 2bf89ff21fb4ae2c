package org.example.plugin;

import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.AlgorithmContract;

class BestResponseTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new BestResponse();
  }

  @Override
  public Solver.Builder solver() {
    return Solver.builder().algorithm(algorithm()).option("rounds", 10);
  }
}
