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

/** Random binary Max-CSP with an agent for each variable: a violated constraint costs one. */
@AutoService(Generator.class)
public final class MaxDisCsp implements Generator {
  private static final Option<Integer> N = Option.integer("n", 10, 1, 1_000_000, "variables");
  private static final Option<Integer> D =
      Option.integer("d", 10, 1, 1000, "values of each variable");
  private static final Option<Double> P1 =
      Option.real(
          "p1", 0.4, 0, 1, "share of the pairs that are linked; the graph is always connected");
  private static final Option<Double> P2 =
      Option.real("p2", 0.8, 0, 1, "tightness: the chance that a pair of values is a violation");

  @Override
  public String name() {
    return "max-discsp";
  }

  @Override
  public String description() {
    return "random binary constraints that cost 1 when violated";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(N, D, P1, P2);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int n = options.get(N);
    double tightness = options.get(P2);
    List<Variable<Integer>> variables = RandomGraphs.variables(builder, n, options.get(D));
    for (RandomGraphs.Link link :
        RandomGraphs.connected(n, RandomGraphs.linksAt(n, options.get(P1)), random)) {
      builder.tabulate(link.scope(variables), tuple -> random.nextDouble() < tightness ? 1 : 0);
    }
  }
}
