package org.example.plugin;

import java.util.Map;
import org.dcopkit.testkit.GlobalConstraintContract;
import org.dcopkit.testkit.GlobalFamily;

class SoftAllEqualTest implements GlobalConstraintContract {
  @Override
  public GlobalFamily family() {
    return new GlobalFamily(new SoftAllEqual(), (domains, random) -> Map.of());
  }
}
