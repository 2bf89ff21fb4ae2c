package org.dcopkit.kernel.internal.threads;

import com.google.auto.service.AutoService;
import java.util.List;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;

/** The runtime on the cores of one machine. The order of messages differs from run to run. */
@AutoService(NodeRuntime.class)
public final class Threads implements NodeRuntime {
  private static final Option<Integer> THREADS =
      Option.integer("threads", 0, 0, 1024, "the size of the pool; 0 is one for each core");

  @Override
  public String name() {
    return "threads";
  }

  @Override
  public String description() {
    return "mailboxes on a fixed pool of threads";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(THREADS);
  }

  @Override
  public Effort run(Phase phase, Options options) {
    int threads = options.get(THREADS);
    Pool pool =
        new Pool(phase, threads > 0 ? threads : Runtime.getRuntime().availableProcessors(), null);
    pool.start();
    return pool.join();
  }
}
