package org.dcopkit.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.KernelComponent;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.pipeline.Failures;
import org.dcopkit.kernel.internal.pipeline.Follower;
import org.jspecify.annotations.Nullable;

/** What a node does for its coordinator once it is in: runs, their phases, and pricing. */
final class Duties {
  private static final int MOST_KERNELS = 16;

  private final Mesh mesh;
  private final Sorter sorter;
  private final Worker.Papers papers;
  private final Plugins plugins;
  private final int threads;
  private final int self;
  private final int peerCount;

  /** By stack and seed. Each keeps its codecs, which take longer to make than a small run. */
  private final Map<List<Object>, KernelComponent> kernels = new HashMap<>();

  private @Nullable Task task;

  Duties(
      Mesh mesh,
      Sorter sorter,
      Worker.Papers papers,
      Plugins plugins,
      int threads,
      int self,
      int peerCount) {
    this.mesh = mesh;
    this.sorter = sorter;
    this.papers = papers;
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
        sorter.end(close.phase());
        mesh.send(Hub.COORDINATOR, new Signal.Closed());
      } else if (order != null && task != null) {
        follow(order, task);
      }
      Stint stint = sorter.current();
      if (stint != null && stint.tick()) {
        sorter.end(stint.number);
      }
    } catch (RuntimeException | Error e) {
      drop();
      Signal.Failed.Kind kind = Signal.Failed.Kind.FAULT;
      if (!Failures.isFault(e)) {
        kind = e instanceof InputException ? Signal.Failed.Kind.INPUT : Signal.Failed.Kind.LIMIT;
      }
      mesh.send(Hub.COORDINATOR, new Signal.Failed(kind, Failures.explain(e)));
    }
  }

  /** Stops the run, without waiting for its threads. */
  void drop() {
    if (task != null) {
      task.follower().stop();
      task = null;
    }
    Stint stint = sorter.current();
    if (stint != null) {
      stint.halt();
      sorter.end(stint.number);
    }
  }

  private void open(Signal.Open open) {
    Holding sent = open.holding();
    if (!papers.holdings().isEmpty()
        && !Documents.digest(open.outline()).equals(papers.problem())) {
      throw new InputException("the coordinator has a different problem");
    }
    Problem problem =
        open.outline().problem(sent == null ? papers.holdings() : List.of(sent), plugins);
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
    Account account = Account.of(problem, open.peers(), peerCount).get(self);
    task = new Task(follower, account, problem.variables().size(), open.peers(), self, peerCount);
    mesh.send(Hub.COORDINATOR, new Signal.Opened(follower.ownShapes(), follower.notes()));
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
      sorter.begin(new Stint(begin, current, mesh, threads));
    } else if (order instanceof Signal.Halt halt) {
      if (halt.stopped()) {
        current.follower().stop();
      }
      Optional.ofNullable(sorter.current()).ifPresent(Stint::halt);
    } else if (order instanceof Signal.Quote quote) {
      mesh.send(
          Hub.COORDINATOR,
          new Signal.Quoted(quote.values().stream().map(current.account()::price).toList()));
    }
  }
}
