package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.benchmarks.Generator;

/** The first class of Bessiere, Gutierrez and Meseguer, with soft-alldifferent constraints. */
@AutoService(Generator.class)
public final class MixedAllDifferent extends MixedGlobals {
  private enum Kind {
    DEC,
    VAR
  }

  private static final Option<Kind> MEASURE =
      Option.choice("measure", Kind.DEC, "the violation measure");

  public MixedAllDifferent() {
    super("soft-alldifferent", MEASURE);
  }

  @Override
  public String name() {
    return "mixed-alldifferent";
  }

  @Override
  Map<String, ?> parameters(Options options, int size, RandomGenerator random) {
    return Map.of("measure", options.get(MEASURE).name().toLowerCase(Locale.ROOT));
  }
}
