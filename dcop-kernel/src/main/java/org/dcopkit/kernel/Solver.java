package org.dcopkit.kernel;

import static java.util.Objects.requireNonNull;

import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Decomposition;
import org.dcopkit.api.spi.Disclosure;
import org.dcopkit.api.spi.Ordering;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Recipe.Part;
import org.dcopkit.kernel.internal.context.ChangeCosts;
import org.dcopkit.kernel.internal.context.Goal;
import org.dcopkit.kernel.internal.context.Settings;
import org.dcopkit.kernel.internal.result.Ties;
import org.dcopkit.kernel.internal.run.KernelComponent;
import org.dcopkit.kernel.internal.stack.TypedOptions;
import org.dcopkit.kernel.remote.ProcessGroup;
import org.jspecify.annotations.Nullable;

/**
 * An immutable stack of plugins and options. It may solve many problems, also at the same time. On
 * a cluster it keeps its processes until it is closed, and runs take turns.
 */
public final class Solver implements AutoCloseable {
  /** The most solutions that one run lists. */
  public static final int MOST_SOLUTIONS = 1000;

  private final KernelComponent kernel;

  private Solver(KernelComponent kernel) {
    this.kernel = kernel;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The options that belong to no plugin. */
  public static List<Option<?>> options() {
    return Settings.OPTIONS;
  }

  /**
   * Solves a problem on the calling thread.
   *
   * @throws InputException if the stack does not suit the problem
   * @throws SolveException if a limit or a failure ends the run
   */
  public Result solve(Problem problem) {
    return prepare(problem).solve();
  }

  /**
   * A run that has not begun, for a caller who wants to follow or cancel it. The processes of a
   * cluster are started or awaited here, so that no time-out counts their start.
   */
  public Run prepare(Problem problem) {
    Goal goal = kernel.settings().goal();
    Problem priced =
        ChangeCosts.withRoomFor(
            goal.onlyOptimal() ? Ties.exactIn(problem) : problem, goal.changeCost());
    kernel.processes().named().ifPresent(ProcessGroup::start);
    return kernel.solves().create(priced).run();
  }

  /** Ends the processes of a cluster. The other runtimes keep nothing between runs. */
  @Override
  public void close() {
    kernel.processes().close();
  }

  /**
   * Composes a stack by names or instances. What is not named is chosen by what plugins declare.
   */
  public static final class Builder {
    private final List<Plugin> added = new ArrayList<>();
    private @Nullable Plugins plugins;
    private Recipe recipe = Recipe.EMPTY;
    private long seed;
    private final Map<Option<?>, Object> typed = new LinkedHashMap<>();
    private Goal goal = Goal.BEST;
    private @Nullable Duration timeout;
    private long maxHops = Long.MAX_VALUE;
    private @Nullable Writer trace;
    private Disclosure disclosureLimit = Disclosure.TABLES;

    private Builder() {}

    /** Uses these plugins, and discovers none. */
    public Builder plugins(Plugins plugins) {
      this.plugins = plugins;
      return this;
    }

    /** The same, unless {@link #plugins} was called. It saves a discovery for each solver built. */
    public Builder pluginsIfUnset(Plugins discovered) {
      return plugins == null ? plugins(discovered) : this;
    }

    /** Makes one more plugin available; it replaces any of its kind and name. */
    public Builder plugin(Plugin plugin) {
      added.add(plugin);
      return this;
    }

    /** Names an algorithm or a selector. */
    public Builder algorithm(String name) {
      return part(Part.ALGORITHM, name);
    }

    public Builder algorithm(Algorithm algorithm) {
      return plugin(algorithm).algorithm(algorithm.name());
    }

    /** Names the algorithm that finds a first solution, or {@code none}. */
    public Builder bound(String name) {
      return part(Part.BOUND, name);
    }

    /**
     * Names a propagator, several joined by commas, or {@code none}. It replaces any named before.
     */
    public Builder consistency(String name) {
      return part(Part.CONSISTENCY, name);
    }

    public Builder consistency(Propagator propagator) {
      return plugin(propagator).consistency(propagator.name());
    }

    /**
     * Names several propagators that run together. They share their deletions, the bound is the
     * best of theirs, and the search sees the costs as the first has shifted them.
     */
    public Builder consistencies(Propagator... propagators) {
      Arrays.stream(propagators).forEach(this::plugin);
      return consistency(
          propagators.length == 0
              ? Recipe.NONE
              : Arrays.stream(propagators).map(Plugin::name).collect(Collectors.joining(",")));
    }

    /** Names a representation of global constraints, or one decomposition. */
    public Builder representation(String name) {
      return part(Part.REPRESENTATION, name);
    }

    public Builder representation(Decomposition decomposition) {
      return plugin(decomposition).representation(decomposition.name());
    }

    public Builder ordering(String name) {
      return part(Part.ORDERING, name);
    }

    public Builder ordering(Ordering ordering) {
      return plugin(ordering).ordering(ordering.name());
    }

    public Builder runtime(String name) {
      return part(Part.RUNTIME, name);
    }

    public Builder runtime(NodeRuntime runtime) {
      return plugin(runtime).runtime(runtime.name());
    }

    /** Takes every name and option of a recipe. */
    public Builder recipe(Recipe recipe) {
      this.recipe = recipe.over(this.recipe);
      return this;
    }

    /**
     * Sets an option: {@code key} for every plugin in the stack that has it, {@code plugin.key} for
     * one.
     */
    public Builder option(String key, Object value) {
      recipe = recipe.withOption(key, value);
      return this;
    }

    /** Sets an option for the plugins that declare this very one. */
    public <T> Builder option(Option<T> option, T value) {
      typed.put(option, requireNonNull(value));
      return this;
    }

    /**
     * Makes each variable that leaves its start value cost so much more, in the problem's units.
     */
    public Builder changeCost(Number cost) {
      if (!(cost.doubleValue() >= 0 && cost.doubleValue() < 1e18)) {
        throw new InputException(
            "the cost of a change must be a number from 0 to below 10^18, not " + cost);
      }
      goal =
          new Goal(
              new BigDecimal(cost.toString()).stripTrailingZeros(),
              goal.solutions(),
              goal.onlyOptimal());
      return this;
    }

    /** Lists this many best solutions, or all if there are fewer. It needs an exact algorithm. */
    public Builder solutions(int count) {
      if (count < 1 || count > MOST_SOLUTIONS) {
        throw new InputException(
            "the number of solutions must be from 1 to " + MOST_SOLUTIONS + ", not " + count);
      }
      goal = new Goal(goal.changeCost(), count, false);
      return this;
    }

    /** Lists all optimal solutions, up to {@link #MOST_SOLUTIONS}. It needs an exact algorithm. */
    public Builder optimalSolutions() {
      goal = new Goal(goal.changeCost(), MOST_SOLUTIONS, true);
      return this;
    }

    /** Fixes all that is drawn at random; 0 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Ends each run after this long, with the best solution and bound so far. */
    public Builder timeout(Duration timeout) {
      this.timeout = timeout;
      return this;
    }

    /**
     * Ends each run like a time-out, with what had been reported by this many {@link Metrics#hops}.
     */
    public Builder maxHops(long hops) {
      if (hops < 0) {
        throw new InputException("the limit on hops must be at least 0, not " + hops);
      }
      maxHops = hops;
      return this;
    }

    /**
     * Limits what messages may tell. A selector chooses within the limit, and a stack that needs
     * more is refused.
     */
    public Builder disclose(Disclosure limit) {
      disclosureLimit = limit;
      return this;
    }

    /** Writes every message as a line of JSON. The caller closes the writer. */
    public Builder trace(Writer trace) {
      this.trace = trace;
      return this;
    }

    /**
     * Makes the solver.
     *
     * @throws InputException if a name, an option or a plugin is bad
     */
    public Solver build() {
      ClassLoader loader =
          Objects.requireNonNullElse(
              Thread.currentThread().getContextClassLoader(), Solver.class.getClassLoader());
      Plugins all = plugins != null ? plugins : Plugins.discover(loader);
      for (Plugin plugin : added) {
        all = all.with(plugin);
      }
      KernelComponent kernel =
          KernelComponent.create(
              all,
              all.codecs,
              new Settings(
                  TypedOptions.set(typed, recipe, all),
                  goal,
                  seed,
                  timeout,
                  maxHops,
                  trace,
                  disclosureLimit,
                  false,
                  List.of()));
      kernel.planner().validate();
      // A remote runtime checks its options here, and starts nothing yet.
      var unused = kernel.processes().named();
      return new Solver(kernel);
    }

    private Builder part(Part part, String name) {
      recipe = recipe.with(part, name);
      return this;
    }
  }
}
