package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.benchmarks.Generator;

/** The second class of Bessiere, Gutierrez and Meseguer, with soft-atmost constraints. */
@AutoService(Generator.class)
public final class MixedAtMost extends MixedGlobals {
  private static final Option<Integer> MAX_LIMIT =
      Option.integer("max-limit", 3, 0, 1_000_000, "each limit is drawn from 0 to this");

  public MixedAtMost() {
    super("soft-atmost", MAX_LIMIT);
  }

  @Override
  public String name() {
    return "mixed-atmost";
  }

  @Override
  Map<String, ?> parameters(Options options, int size, RandomGenerator random) {
    return new TreeMap<>(
        Map.of("value", random.nextInt(size), "limit", random.nextInt(options.get(MAX_LIMIT) + 1)));
  }
}
