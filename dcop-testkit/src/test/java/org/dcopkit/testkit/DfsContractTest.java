package org.dcopkit.testkit;

import org.dcopkit.api.spi.Ordering;

class DfsContractTest implements OrderingContract {
  @Override
  public Ordering ordering() {
    return Installed.PLUGINS.named(Ordering.class, "dfs");
  }
}
