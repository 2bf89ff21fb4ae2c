package org.dcopkit.cluster.internal.coordinator;

import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.cluster.internal.protocol.PluginSignatures;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.remote.ProcessGroup;
import org.dcopkit.kernel.remote.RemoteFailure;
import org.dcopkit.kernel.remote.RemoteRun;
import org.jspecify.annotations.Nullable;

/** A solver's cluster. It is kept from run to run, and formed anew after a loss. */
public final class Cluster implements ProcessGroup {
  private final NetworkSettings network;
  private final PartySource source;
  private final Plugins plugins;
  private final Semaphore turn = new Semaphore(1, true);
  private @Nullable Membership membership;
  private @Nullable RemoteFailure failure;

  public Cluster(NetworkSettings network, PartySource source, Plugins plugins) {
    this.network = network;
    this.source = source;
    this.plugins = plugins;
  }

  @Override
  public void start() {
    if (!turn.tryAcquire()) {
      return;
    }
    try {
      failure = null;
      formed();
    } catch (RemoteFailure e) {
      failure = e;
    } catch (InputException e) {
      // The run will find the same, and is the place to say so.
    } finally {
      turn.release();
    }
  }

  @Override
  public RemoteRun open(Problem problem, BooleanSupplier isStopped, Consumer<String> notes) {
    turn.acquireUninterruptibly();

    try {
      RemoteFailure earlier = failure;
      failure = null;
      if (earlier != null) {
        throw earlier;
      }
      return new CoordinatedRun(formed(), source, problem, isStopped, notes, turn::release);
    } catch (RuntimeException | Error e) {
      turn.release();
      throw e;
    }
  }

  @Override
  public void close() {
    turn.acquireUninterruptibly();
    try {
      if (membership != null) {
        membership.dissolve(member -> Membership.dismissal("the coordinator ended before the run"));
      }
    } finally {
      turn.release();
    }
  }

  private Membership formed() {
    if (membership != null && membership.isSound()) {
      return membership;
    }
    if (membership != null) {
      membership.dissolve(member -> Membership.dismissal("a node was lost"));
      membership = null;
    }
    if (!source.keepsCosts() && network.tls() != null) {
      throw new InputException("an embedded cluster stays on loopback; TLS is for a manifest");
    }
    Membership fresh = new Membership(network, source, PluginSignatures.of(plugins));
    try {
      fresh.form();
    } catch (RuntimeException e) {
      fresh.dissolve(member -> Membership.dismissal(e.getMessage()));
      throw e;
    }
    membership = fresh;
    return fresh;
  }
}
