package org.dcopkit.cluster.internal.coordinator;

import java.util.concurrent.Semaphore;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.cluster.internal.protocol.PluginSignatures;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.phase.Stop;
import org.dcopkit.kernel.internal.remote.Crew;
import org.dcopkit.kernel.internal.remote.Job;
import org.dcopkit.kernel.internal.remote.RemoteFailure;
import org.jspecify.annotations.Nullable;

/** A solver's cluster. It is kept from run to run, and formed anew after a loss. */
public final class Cluster implements Crew {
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
  public void gather() {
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
  public Job open(Problem problem, Recipe stack, long seed, Stop stop) {
    turn.acquireUninterruptibly();
    CoordinatedRun job;
    try {
      RemoteFailure earlier = failure;
      failure = null;
      if (earlier != null) {
        throw earlier;
      }
      job = new CoordinatedRun(formed(), source, problem, stop, turn::release);
    } catch (RuntimeException | Error e) {
      turn.release();
      throw e;
    }
    try {
      job.open(stack, seed);
      return job;
    } catch (RuntimeException | Error e) {
      job.close(null, Score.ZERO, e.getMessage());
      throw e;
    }
  }

  @Override
  public void dismiss() {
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
