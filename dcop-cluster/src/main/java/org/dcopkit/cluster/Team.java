package org.dcopkit.cluster;

import java.util.concurrent.Semaphore;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.phase.Stop;
import org.dcopkit.kernel.internal.remote.Crew;
import org.dcopkit.kernel.internal.remote.Job;
import org.dcopkit.kernel.internal.remote.RemoteFailure;
import org.jspecify.annotations.Nullable;

/** A solver's cluster. It is kept from run to run, and formed anew after a loss. */
final class Team implements Crew {
  private final Network network;
  private final Staffing staffing;
  private final Plugins plugins;
  private final Semaphore turn = new Semaphore(1, true);
  private @Nullable Hub hub;
  private @Nullable RemoteFailure failure;

  Team(Network network, Staffing staffing, Plugins plugins) {
    this.network = network;
    this.staffing = staffing;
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
    Coordination job;
    try {
      RemoteFailure earlier = failure;
      failure = null;
      if (earlier != null) {
        throw earlier;
      }
      job = new Coordination(formed(), staffing, problem, stop, turn::release);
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
      if (hub != null) {
        hub.disband(member -> Hub.farewell("the coordinator ended before the run"));
      }
    } finally {
      turn.release();
    }
  }

  private Hub formed() {
    if (hub != null && hub.isSound()) {
      return hub;
    }
    if (hub != null) {
      hub.disband(member -> Hub.farewell("a node was lost"));
      hub = null;
    }
    if (!staffing.keepsCosts() && network.tls() != null) {
      throw new InputException("an embedded cluster stays on loopback; TLS is for a manifest");
    }
    Hub fresh = new Hub(network, staffing, PluginSet.of(plugins));
    try {
      fresh.muster();
    } catch (RuntimeException e) {
      fresh.disband(member -> Hub.farewell(e.getMessage()));
      throw e;
    }
    hub = fresh;
    return fresh;
  }
}
