package org.dcopkit.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dcopkit.api.InputException;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Recipe.Part;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that compose a solver. */
final class StackOptions {
  private static final String CLUSTER = "cluster";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "The algorithm; auto by default.")
  private @Nullable String algorithm;

  @Option(
      names = "--consistency",
      paramLabel = "NAME[,NAME...]",
      description = "A propagator, several that share their deletions, or none.")
  private @Nullable String consistency;

  @Option(
      names = "--representation",
      paramLabel = "NAME",
      description = "How to represent global constraints.")
  private @Nullable String representation;

  @Option(
      names = "--ordering",
      paramLabel = "NAME",
      description = "How to build the pseudo-tree or chain.")
  private @Nullable String ordering;

  @Option(
      names = "--bound",
      paramLabel = "NAME",
      description = "The algorithm that finds a first solution, or none.")
  private @Nullable String bound;

  @Option(
      names = "--runtime",
      paramLabel = "NAME",
      description = "Where the nodes run; the simulator by default.")
  private @Nullable String runtime;

  @Option(
      names = "--delay",
      paramLabel = "none|uniform:MIN-MAX",
      description = "The simulator's message delay, in ticks.")
  private String delay = Recipe.NONE;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes all that is random; 0 by default.")
  private long seed;

  @Option(
      names = "--max-hops",
      paramLabel = "N",
      description = "End like a time-out, once a chain of N messages has crossed between agents.")
  private @Nullable Long maxHops;

  @Option(
      names = "-P",
      paramLabel = "KEY=VALUE",
      description = "An option of any plugin in the stack; see 'dcop list'.")
  private Map<String, String> options = new LinkedHashMap<>();

  /** Makes the cluster the runtime, which is the only one for a manifest. */
  void requireCluster() {
    if (runtime != null && !isCluster()) {
      throw new InputException(
          "a manifest has no costs, so it needs --runtime cluster and its parties");
    }
    runtime = CLUSTER;
  }

  boolean isCluster() {
    return CLUSTER.equals(runtime);
  }

  Solver.Builder builder(Plugins plugins) {
    Recipe recipe = Recipe.EMPTY;
    recipe = with(recipe, Part.ALGORITHM, algorithm);
    recipe = with(recipe, Part.CONSISTENCY, consistency);
    recipe = with(recipe, Part.REPRESENTATION, representation);
    recipe = with(recipe, Part.ORDERING, ordering);
    recipe = with(recipe, Part.BOUND, bound);
    recipe = with(recipe, Part.RUNTIME, runtime);
    Solver.Builder builder = Solver.builder().plugins(plugins).recipe(recipe).seed(seed);
    if (!delay.equals(Recipe.NONE)) {
      builder.option("delay", delay);
    }
    if (maxHops != null) {
      builder.maxHops(maxHops);
    }
    options.forEach(builder::option);
    return builder;
  }

  private static Recipe with(Recipe recipe, Part part, @Nullable String name) {
    return name == null ? recipe : recipe.with(part, name);
  }
}
