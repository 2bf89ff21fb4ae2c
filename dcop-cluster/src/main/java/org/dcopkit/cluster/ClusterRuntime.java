package org.dcopkit.cluster;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.remote.Crew;
import org.dcopkit.kernel.internal.remote.Distributed;
import org.jspecify.annotations.Nullable;

/**
 * The runtime on several processes. By itself it starts them on this machine; a {@link Coordinator}
 * has it wait for the parties instead. No class of Pekko is loaded before a run needs one.
 */
@AutoService(NodeRuntime.class)
public final class ClusterRuntime implements Distributed {
  static final Option<Integer> THREADS =
      Option.integer("threads", 0, 0, 1024, "the threads of each node; 0 shares out the cores");

  private static final Option<Integer> NODES =
      Option.integer("nodes", 2, 1, 64, "the processes to start, unless the file is a manifest");
  private static final Option<String> JVM_OPTIONS =
      Option.of("jvm-options", "text", "", "for those processes, such as -Xmx2g", Object::toString);

  private final @Nullable Staffing parties;

  public ClusterRuntime() {
    this(null);
  }

  ClusterRuntime(@Nullable Staffing parties) {
    this.parties = parties;
  }

  @Override
  public String name() {
    return "cluster";
  }

  @Override
  public String description() {
    return "processes on this machine or on the parties' own, joined by Apache Pekko";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(NODES, THREADS, JVM_OPTIONS), Network.OPTIONS.stream()).toList();
  }

  @Override
  public Crew crew(Options options, Plugins plugins) {
    if (parties != null) {
      return new Team(Network.of(options, Network.COORDINATOR_PORT), parties, plugins);
    }
    Network network = Network.of(options, 0);
    return new Team(
        network,
        new LocalProcesses(
            options.get(NODES), options.get(THREADS), options.get(JVM_OPTIONS), network, plugins),
        plugins);
  }
}
