package org.dcopkit.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.cluster.internal.party.Credentials;
import org.dcopkit.cluster.internal.party.PartyProcess;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Status;

/** One party's side of a split problem: it hosts the agents whose files it has. */
public final class Party {
  /**
   * How a run ended for a party.
   *
   * @param values of its own variables, by name; empty without a solution
   * @param error why the party was turned away or the run broke off
   */
  public record Outcome(Status status, Map<String, Object> values, Optional<String> error) {}

  private static final Option<Address> COORDINATOR =
      Option.of(
          "coordinator",
          Address.FORM,
          new Address(NetworkSettings.LOOPBACK, 0),
          "where the coordinator listens",
          Address::parse);

  /** Longer than a coordinator's, so that the parties can be started first. */
  private static final int WAIT_SECONDS = 300;

  private Party() {}

  /**
   * Joins a coordinator and takes part in its run, on the calling thread.
   *
   * @param files of agents, as {@link Split} wrote them
   * @param options any of {@code coordinator}, {@code listen}, {@code advertise}, {@code keystore},
   *     {@code trust}, {@code silence}, {@code wait} and {@code threads}
   * @throws InputException if a file or an option is bad; no socket has been opened then
   */
  public static Outcome join(List<Path> files, Map<String, ?> options, Plugins plugins) {
    List<Option<?>> declared = new ArrayList<>(NetworkSettings.OPTIONS);
    declared.addAll(List.of(COORDINATOR, ClusterRuntime.THREADS));
    Map<String, Object> given = new HashMap<>(options);
    given.putIfAbsent(NetworkSettings.WAIT.name(), WAIT_SECONDS);
    Options values = Options.of(declared, given);
    NetworkSettings network = NetworkSettings.of(values, 0);
    Address coordinator = values.get(COORDINATOR).orPort(NetworkSettings.COORDINATOR_PORT);
    network.requireSafe(coordinator);
    int threads = values.get(ClusterRuntime.THREADS);
    Signal.Dismissal end =
        new PartyProcess(
                network,
                Credentials.read(files),
                plugins,
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors())
            .serve(() -> coordinator);
    return new Outcome(end.status(), end.values(), Optional.ofNullable(end.error()));
  }
}
