package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.benchmarks.Generator;

/**
 * Random binary tables on a graph grown by the preferential attachment of Barabási and Albert: from
 * a clique, each new variable links to earlier ones, chosen in proportion to their degrees.
 */
@AutoService(Generator.class)
public final class ScaleFree implements Generator {
  private static final Option<Integer> N = Option.integer("n", 50, 2, 1_000_000, "variables");
  private static final Option<Integer> M =
      Option.integer("m", 2, 1, 50, "links from each new variable to earlier ones");

  @Override
  public String name() {
    return "scale-free";
  }

  @Override
  public String description() {
    return "binary tables of uniform costs on a graph grown by preferential attachment";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        N, RandomTables.D, M, RandomTables.MIN_COST, RandomTables.MAX_COST, RandomTables.FORBIDDEN);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int count = options.get(N);
    int each = options.get(M);
    if (each >= count) {
      throw new InputException("m must be less than n, which is " + count);
    }
    List<RandomGraphs.Link> links = new ArrayList<>();
    for (int added = 1; added < count; added++) {
      Set<Integer> targets = new TreeSet<>();
      while (targets.size() < Math.min(added, each)) {
        targets.add(added <= each ? targets.size() : randomEnd(links, random));
      }
      for (int target : targets) {
        links.add(RandomGraphs.Link.of(target, added));
      }
    }
    RandomTables.add(builder, count, links, options, random);
  }

  /** A variable is the end of as many links as its degree. */
  private static int randomEnd(List<RandomGraphs.Link> links, RandomGenerator random) {
    RandomGraphs.Link link = links.get(random.nextInt(links.size()));
    return random.nextBoolean() ? link.first() : link.second();
  }
}
