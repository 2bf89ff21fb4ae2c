package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import org.dcopkit.api.Option;
import org.dcopkit.benchmarks.Generator;

/** {@link Colouring} with weighted links, and too many of them for a proper colouring. */
@AutoService(Generator.class)
public final class WeightedColouring extends Preset {
  public WeightedColouring() {
    super(
        new Colouring(),
        variables(300),
        Colouring.COLOURS,
        Option.real("density", 4, 0, 1_000_000, "links for each variable"),
        Option.integer(
            "weight", 100, 1, 1_000_000_000, "each link's weight is drawn from 1 to this"));
  }

  @Override
  public String name() {
    return "weighted-colouring";
  }

  @Override
  public String description() {
    return "colouring, with weighted links on a large graph";
  }
}
