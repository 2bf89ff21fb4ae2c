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

/**
 * The random class of Gutierrez and Meseguer: a quarter of the tables are a hundred times dearer.
 */
@AutoService(Generator.class)
public final class MixedCosts implements Generator {
  private static final Option<Integer> N = Option.integer("n", 10, 1, 1_000_000, "variables");
  private static final Option<Integer> D =
      Option.integer("d", 10, 1, 1000, "values of each variable");
  private static final Option<Double> P1 =
      Option.real(
          "p1", 0.4, 0, 1, "share of the pairs that are linked; the graph is always connected");

  @Override
  public String name() {
    return "mixed-costs";
  }

  @Override
  public String description() {
    return "random binary tables: a quarter cost 0..1000, the rest 0..10";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(N, D, P1);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    add(builder, options.get(N), options.get(D), options.get(P1), random);
  }

  /** Adds the variables and tables, and returns the variables. */
  static List<Variable<Integer>> add(
      ProblemBuilder builder, int n, int d, double p1, RandomGenerator random) {
    List<Variable<Integer>> variables = RandomGraphs.variables(builder, n, d);
    List<RandomGraphs.Link> links = RandomGraphs.connected(n, RandomGraphs.linksAt(n, p1), random);
    for (int i = 0; i < links.size(); i++) {
      int highest = i < links.size() / 4 ? 1000 : 10;
      builder.tabulate(links.get(i).scope(variables), tuple -> random.nextInt(highest + 1));
    }
    return variables;
  }
}
