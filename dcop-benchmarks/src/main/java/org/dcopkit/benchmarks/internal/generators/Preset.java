package org.dcopkit.benchmarks.internal.generators;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.benchmarks.Generator;

/** Another class of problems under its own name, with its own options and defaults. */
abstract class Preset implements Generator {
  private final Generator base;
  private final List<Option<?>> options;

  /** The base takes each option under the same name. */
  Preset(Generator base, Option<?>... options) {
    this.base = base;
    this.options = List.of(options);
  }

  /** The options of the base class. */
  Map<String, ?> translate(Options given) {
    return options.stream().collect(Collectors.toMap(Option::name, given::get));
  }

  static Option<Integer> variables(int fallback) {
    return Option.integer("n", fallback, 2, 1_000_000, "variables");
  }

  static Option<Double> linkedShare(double fallback) {
    return Option.real("p1", fallback, 0, 1, "share of the pairs that are linked");
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }

  @Override
  public final void generate(
      ProblemBuilder builder,
      Options given,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    base.generate(builder, Options.of(base.options(), translate(given)), random, globals);
  }
}
