package org.dcopkit.kernel.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Disclosure;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.StopCause;
import org.dcopkit.kernel.internal.context.Goal;
import org.dcopkit.kernel.internal.context.Notes;
import org.dcopkit.kernel.internal.context.Settings;
import org.dcopkit.kernel.internal.context.Stop;
import org.dcopkit.kernel.internal.hosting.Control;
import org.dcopkit.kernel.internal.hosting.Failure;
import org.dcopkit.kernel.internal.hosting.HeldReports;
import org.dcopkit.kernel.internal.hosting.NodeState;
import org.dcopkit.kernel.internal.hosting.ProcessNodes;
import org.dcopkit.kernel.internal.hosting.ReportBuffer;
import org.dcopkit.kernel.internal.layout.Layouts;
import org.dcopkit.kernel.internal.layout.Represent;
import org.dcopkit.kernel.internal.messaging.ActivePhase;
import org.dcopkit.kernel.internal.messaging.Codecs;
import org.dcopkit.kernel.internal.messaging.PhaseServices;
import org.dcopkit.kernel.internal.messaging.Reports;
import org.dcopkit.kernel.internal.messaging.Step;
import org.dcopkit.kernel.remote.NodeHost;
import org.jspecify.annotations.Nullable;

/**
 * Follows a coordinator's orders, and runs its phases on a pool. Its problem has the whole graph
 * but only its own functions. It is told what the layouts need from the others: the shapes of their
 * decompositions, and the order.
 */
public final class KernelNodeHost implements NodeHost {
  /** What it takes from the object graph of a run. */
  record Parts(
      Problem problem, Represent represent, Phases phases, PhaseServices services, Notes notes) {}

  /** {@code keptStart} is a start that the coordinator must not be told, or else empty. */
  private record Joined(Parts parts, Control.Setup setup, int[] keptStart) {}

  private final Plugins plugins;
  private final int threads;

  private @Nullable Joined run;
  private @Nullable ProcessNodes phase;
  private @Nullable Layouts layouts;
  private ReportBuffer reports = new ReportBuffer(0);
  private Disclosure limit = Disclosure.TABLES;
  private @Nullable Observer observer;
  private int[] nextStart = new int[0];
  private boolean keepsCostsApart;

  /** Under {@code shares}, what the one search of the run has reported. */
  private @Nullable HeldReports held;

  /** What was thrown on the caller's thread. */
  private @Nullable Throwable thrown;

  public KernelNodeHost(Plugins plugins, int threads) {
    this.plugins = plugins;
    this.threads = threads;
  }

  @Override
  public void limit(Disclosure newLimit) {
    limit = newLimit;
  }

  @Override
  public void keepCostsApart() {
    keepsCostsApart = true;
  }

  @Override
  public void observe(Observer newObserver) {
    observer = newObserver;
  }

  @Override
  public void startFrom(int[] values) {
    nextStart = values.clone();
  }

  @Override
  public byte[] setUp(Problem problem, byte[] bytes) {
    stop();
    run = null;
    phase = null;
    held = null;
    thrown = null;
    int[] start = nextStart;
    nextStart = new int[0];
    try {
      Control.Setup setup = Control.decode(bytes, Control.Setup.class);
      Parts parts = kernel(setup).solves().create(problem).hosted();
      boolean keepsStart = parts.services.settings().disclosureLimit() == Disclosure.SHARES;
      run = new Joined(parts, setup, keepsStart ? start : new int[0]);
      return Control.encode(
          new Control.Decomposed(
              parts.represent.ownShapes(),
              keepsStart ? new int[0] : start,
              parts.notes.lines(),
              null));
    } catch (RuntimeException | Error e) {
      return Control.encode(new Control.Decomposed(Map.of(), new int[0], List.of(), Failure.of(e)));
    }
  }

  @Override
  public void begin(byte[] bytes, Sender sender) {
    Joined current = requireNonNull(run, "begin comes after setUp");
    endPhase();
    phase = null;
    Parts parts = current.parts;
    reports = new ReportBuffer(0);
    try {
      Control.Order begun = Control.decode(bytes, Control.Order.class);
      Control.PhaseOrder order = begun.phase();
      if (order == null) {
        Optional.ofNullable(held).ifPresent(all -> all.release(begun.released(), reports));
        return;
      }
      if (order.shapes() != null) {
        layouts = parts.represent.layouts(order.shapes(), requireNonNull(order.changeCosts()));
      }
      if (order.variables() != null) {
        requireNonNull(layouts).order(order.variables());
      }
      ActivePhase live =
          parts.phases.open(
              order.step().startingFrom(current.keptStart),
              requireNonNull(layouts),
              nodes -> newReports(order, parts));
      reports = (ReportBuffer) HeldReports.behind(live.reports());
      phase =
          new ProcessNodes(
              live, parts.services.codecs().of(live), current.setup, sender, observer, threads);
    } catch (Stop.Interruption stopped) {
      // The run is over, and no node is needed.
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
  }

  private Reports newReports(Control.PhaseOrder order, Parts parts) {
    int variables = parts.problem.variables().size();
    ReportBuffer buffer = new ReportBuffer(variables);
    if (parts.services.settings().disclosureLimit() != Disclosure.SHARES
        || order.step().kind() == Step.Kind.ORDER) {
      return buffer;
    }
    if (held != null) {
      throw new InputException("the coordinator began a second search, and the limit is shares");
    }
    held = new HeldReports(variables, buffer, true);
    return held;
  }

  @Override
  public void deliver(byte[] batch) {
    try {
      if (phase != null && failure() == null) {
        phase.deliver(batch);
      }
    } catch (RuntimeException | Error e) {
      thrown = e;
      endPhase();
    }
  }

  @Override
  public long backlog() {
    return phase == null ? 0 : phase.pool.backlog();
  }

  @Override
  public boolean isIdle() {
    return phase == null || phase.isIdle();
  }

  @Override
  public byte[] report() {
    // First, so that if it is idle all the rest is final.
    boolean isIdle = isIdle();
    Throwable failure = failure();
    NodeState state = null;
    if (isIdle && failure == null && run != null) {
      try {
        state = run.parts.phases.state();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
    return Control.encode(
        new Control.Status(
            reports.drain(),
            phase == null ? null : phase.metrics(),
            state,
            failure == null ? null : Failure.of(failure)));
  }

  @Override
  public void stop() {
    if (run != null) {
      run.parts.services.stop().raise(StopCause.CANCEL);
    }
    endPhase();
  }

  private void endPhase() {
    if (phase != null) {
      phase.pool.end();
    }
  }

  private @Nullable Throwable failure() {
    return thrown != null || phase == null ? thrown : phase.pool.failure();
  }

  private KernelComponent kernel(Control.Setup setup) {
    Disclosure level = limit.exceeds(setup.level()) ? setup.level() : limit;
    List<Integer> parties =
        keepsCostsApart ? Arrays.stream(setup.placement()).boxed().toList() : List.of();
    return KernelComponent.create(
        plugins,
        new Codecs(),
        new Settings(
            setup.recipe(),
            Goal.BEST,
            setup.seed(),
            null,
            Long.MAX_VALUE,
            null,
            level,
            true,
            parties));
  }
}
