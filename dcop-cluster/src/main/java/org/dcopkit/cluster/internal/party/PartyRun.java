package org.dcopkit.cluster.internal.party;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.files.SplitFiles;
import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Endpoint;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.KernelComponent;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.pipeline.Failures;
import org.dcopkit.kernel.internal.pipeline.Follower;
import org.jspecify.annotations.Nullable;

/** What a node does for its coordinator once it is in: runs, their phases, and pricing. */
final class PartyRun {
  private static final int MOST_KERNELS = 16;

  private final Endpoint endpoint;
  private final BatchRouter router;
  private final PartyProcess.Credentials credentials;
  private final Plugins plugins;
  private final int threads;
  private final int self;
  private final int peerCount;

  /** By stack and seed. Each keeps its codecs, which take longer to make than a small run. */
  private final Map<List<Object>, KernelComponent> kernels = new HashMap<>();

  private @Nullable Task task;

  PartyRun(
      Endpoint endpoint,
      BatchRouter router,
      PartyProcess.Credentials credentials,
      Plugins plugins,
      int threads,
      int self,
      int peerCount) {
    this.endpoint = endpoint;
    this.router = router;
    this.credentials = credentials;
    this.plugins = plugins;
    this.threads = threads;
    this.self = self;
    this.peerCount = peerCount;
  }

  /** Follows an order, if there is one, and tells what is new. A failure ends only the run. */
  void attend(@Nullable Signal order) {
    try {
      if (order instanceof Signal.Open open) {
        open(open);
      } else if (order instanceof Signal.Close close) {
        drop();
        router.end(close.phase());
        endpoint.send(Signal.COORDINATOR, new Signal.Closed());
      } else if (order != null && task != null) {
        follow(order, task);
      }
      PartyPhase running = router.current();
      if (running != null && running.tick()) {
        router.end(running.number);
      }
    } catch (RuntimeException | Error e) {
      drop();
      Signal.Failed.Kind kind = Signal.Failed.Kind.FAULT;
      if (!Failures.isFault(e)) {
        kind = e instanceof InputException ? Signal.Failed.Kind.INPUT : Signal.Failed.Kind.LIMIT;
      }
      endpoint.send(Signal.COORDINATOR, new Signal.Failed(kind, Failures.explain(e)));
    }
  }

  /** Stops the run, without waiting for its threads. */
  void drop() {
    if (task != null) {
      task.follower().stop();
      task = null;
    }
    PartyPhase running = router.current();
    if (running != null) {
      running.halt();
      router.end(running.number);
    }
  }

  private void open(Signal.Open open) {
    PartyCosts sent = open.holding();
    if (!credentials.holdings().isEmpty()
        && !SplitFiles.digest(open.outline()).equals(credentials.problem())) {
      throw new InputException("the coordinator has a different problem");
    }
    Problem problem =
        open.outline().problem(sent == null ? credentials.holdings() : List.of(sent), plugins);
    if (kernels.size() == MOST_KERNELS) {
      kernels.clear();
    }
    Follower follower =
        kernels
            .computeIfAbsent(
                List.of(open.names(), open.options(), open.seed()), unused -> kernel(open))
            .solves()
            .create(problem)
            .follower();
    PricingShare account = PricingShare.of(problem, open.peers(), peerCount).get(self);
    task = new Task(follower, account, problem.variables().size(), open.peers(), self, peerCount);
    endpoint.send(Signal.COORDINATOR, new Signal.Opened(follower.ownShapes(), follower.notes()));
  }

  private KernelComponent kernel(Signal.Open open) {
    Recipe recipe = Recipe.EMPTY;
    for (Map.Entry<Recipe.Part, String> name : open.names().entrySet()) {
      recipe = recipe.with(name.getKey(), name.getValue());
    }
    for (Map.Entry<String, String> option : open.options().entrySet()) {
      recipe = recipe.withOption(option.getKey(), option.getValue());
    }
    return KernelComponent.create(
        plugins, new Settings(recipe, open.seed(), null, Long.MAX_VALUE, null, true));
  }

  private void follow(Signal order, Task current) {
    if (order instanceof Signal.Shapes shapes) {
      current.follower().represent(shapes.shapes());
    } else if (order instanceof Signal.Order variables) {
      current.follower().order(variables.variables());
    } else if (order instanceof Signal.Begin begin) {
      router.begin(new PartyPhase(begin, current, endpoint, threads));
    } else if (order instanceof Signal.Halt halt) {
      if (halt.stopped()) {
        current.follower().stop();
      }
      Optional.ofNullable(router.current()).ifPresent(PartyPhase::halt);
    } else if (order instanceof Signal.PriceRequest quote) {
      endpoint.send(
          Signal.COORDINATOR,
          new Signal.Prices(quote.values().stream().map(current.account()::price).toList()));
    }
  }
}
