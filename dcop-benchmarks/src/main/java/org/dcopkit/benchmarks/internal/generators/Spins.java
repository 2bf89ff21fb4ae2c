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
 * A spin glass on a square grid, in whole costs. Each link wants its two spins alike or unlike and
 * costs 1 to 100 otherwise. One side of each spin costs up to 20.
 */
@AutoService(Generator.class)
public final class Spins implements Generator {
  private static final Option<Integer> SIDE =
      Option.integer("side", 40, 1, 1000, "spins along each side of the grid");

  @Override
  public String name() {
    return "spins";
  }

  @Override
  public String description() {
    return "a spin glass on a square grid, in whole costs";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SIDE);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int side = options.get(SIDE);
    List<Variable<Integer>> spins = RandomGraphs.variables(builder, side * side, 2);
    for (Variable<Integer> spin : spins) {
      int against = random.nextInt(2);
      int field = random.nextInt(21);
      builder.cost(spin, value -> value == against ? field : 0);
      if (spin.index() % side > 0) {
        couple(builder, spins.get(spin.index() - 1), spin, random);
      }
      if (spin.index() >= side) {
        couple(builder, spins.get(spin.index() - side), spin, random);
      }
    }
  }

  private static void couple(
      ProblemBuilder builder, Variable<Integer> a, Variable<Integer> b, RandomGenerator random) {
    int strength = random.nextInt(1, 101);
    boolean alike = random.nextBoolean();
    builder.cost(a, b, (s, t) -> s.equals(t) == alike ? 0 : strength);
  }
}
