package org.example.plugin;

import java.util.List;
import org.dcopkit.api.spi.Decomposition;
import org.dcopkit.testkit.DecompositionContract;
import org.dcopkit.testkit.GlobalFamily;

class EqualPairsTest implements DecompositionContract {
  @Override
  public Decomposition decomposition() {
    return new EqualPairs();
  }

  @Override
  public List<GlobalFamily> families() {
    return List.of(new SoftAllEqualTest().family());
  }
}
