package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import org.dcopkit.api.Option;
import org.dcopkit.benchmarks.Generator;

/** {@link ScaleFree} with hubs of some dozens of neighbours. */
@AutoService(Generator.class)
public final class Hubs extends Preset {
  public Hubs() {
    super(
        new ScaleFree(),
        variables(150),
        RandomTables.D,
        Option.integer("m", 4, 1, 50, "links from each new variable to earlier ones"));
  }

  @Override
  public String name() {
    return "hubs";
  }

  @Override
  public String description() {
    return "scale-free, too wide for a quick proof";
  }
}
