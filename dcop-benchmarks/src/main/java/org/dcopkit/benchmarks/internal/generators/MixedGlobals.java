package org.dcopkit.benchmarks.internal.generators;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * The random classes of Bessiere, Gutierrez and Meseguer: {@link MixedCosts}, and global
 * constraints of one kind on random scopes.
 */
abstract class MixedGlobals implements Generator {
  private static final Option<Integer> N = Option.integer("n", 10, 1, 1_000_000, "variables");
  private static final Option<Integer> D =
      Option.integer("d", 5, 1, 1000, "values of each variable");
  private static final Option<Double> P1 =
      Option.real(
          "p1", 0.4, 0, 1, "share of the pairs with a table; the graph is always connected");
  private static final Option<Integer> GLOBALS =
      Option.integer("globals", 2, 0, 1_000_000, "global constraints");
  private static final Option<Integer> ARITY =
      Option.integer("arity", 5, 1, 1_000_000, "variables of each global");
  private static final Option<Long> WEIGHT =
      Option.count("weight", 1000, 0, "cost of a unit of violation");

  private final String global;
  private final Option<?> own;

  MixedGlobals(String global, Option<?> own) {
    this.global = global;
    this.own = own;
  }

  /** The parameters of one global, over domains of the given size. */
  abstract Map<String, ?> parameters(Options options, int size, RandomGenerator random);

  @Override
  public final String description() {
    return "mixed-costs with " + global + " constraints on random scopes";
  }

  @Override
  public final List<Option<?>> options() {
    return List.of(N, D, P1, GLOBALS, ARITY, WEIGHT, own);
  }

  @Override
  public final void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int n = options.get(N);
    int arity = options.get(ARITY);
    if (arity > n) {
      throw new InputException("an arity of " + arity + " is too great for " + n + " variables");
    }
    List<Variable<Integer>> variables =
        MixedCosts.add(builder, n, options.get(D), options.get(P1), random);
    for (int i = 0; i < options.get(GLOBALS); i++) {
      List<Variable<Integer>> scope =
          RandomGraphs.sample(n, arity, random).stream().map(variables::get).toList();
      builder.global(
          globals.apply(global),
          scope,
          options.get(WEIGHT),
          parameters(options, options.get(D), random));
    }
  }
}
