package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/** Colouring a random connected graph: a link whose ends have one colour costs its weight. */
@AutoService(Generator.class)
public final class Colouring implements Generator {
  private static final Option<Integer> N = Option.integer("n", 10, 1, 1_000_000, "variables");
  static final Option<Integer> COLOURS = Option.integer("colours", 3, 1, 1000, "colours");
  private static final Option<Double> DENSITY =
      Option.real(
          "density",
          3,
          0,
          1_000_000,
          "links for each variable, from a tree up to a complete graph");
  private static final Option<Integer> WEIGHT =
      Option.integer("weight", 1, 1, 1_000_000_000, "each link's weight is drawn from 1 to this");

  @Override
  public String name() {
    return "colouring";
  }

  @Override
  public String description() {
    return "graph colouring with the fewest clashes";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(N, COLOURS, DENSITY, WEIGHT);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int n = options.get(N);
    List<Variable<Integer>> variables = RandomGraphs.variables(builder, n, options.get(COLOURS));
    long links = Math.min(Math.round(n * options.get(DENSITY)), RandomGraphs.linksAt(n, 1));
    for (RandomGraphs.Link link : RandomGraphs.connected(n, links, random)) {
      int weight = 1 + random.nextInt(options.get(WEIGHT));
      builder.tabulate(link.scope(variables), tuple -> tuple[0] == tuple[1] ? weight : 0);
    }
  }
}
