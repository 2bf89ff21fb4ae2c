package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.Map;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.benchmarks.Generator;

/** {@link Uniform} with a number of tables in proportion to the variables. */
@AutoService(Generator.class)
public final class Large extends Preset {
  private static final Option<Integer> N = variables(10_000);
  private static final Option<Integer> D =
      Option.integer("d", 5, 1, 1000, "values of each variable");
  private static final Option<Double> DENSITY =
      Option.real("density", 3, 1, 1000, "tables for each variable");

  public Large() {
    super(new Uniform(), N, D, DENSITY);
  }

  @Override
  public String name() {
    return "large";
  }

  @Override
  public String description() {
    return "uniform, with very many variables and a few tables for each";
  }

  @Override
  Map<String, ?> translate(Options given) {
    int count = given.get(N);
    long tables = Math.min(Math.round(count * given.get(DENSITY)), RandomGraphs.linksAt(count, 1));
    return Map.of("n", count, "d", given.get(D), "tables", tables);
  }
}
