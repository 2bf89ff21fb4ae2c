package org.dcopkit.testkit;

import java.util.Map;
import org.dcopkit.api.runtime.NodeRuntime;

class ThreadsContractTest implements NodeRuntimeContract {
  @Override
  public NodeRuntime runtime() {
    return Installed.PLUGINS.named(NodeRuntime.class, "threads");
  }

  @Override
  public Map<String, ?> options() {
    return Map.of("threads", 3);
  }
}
