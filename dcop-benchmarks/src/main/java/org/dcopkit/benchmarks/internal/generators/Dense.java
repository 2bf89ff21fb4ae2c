package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import org.dcopkit.benchmarks.Generator;

/** {@link Uniform} with most pairs linked. */
@AutoService(Generator.class)
public final class Dense extends Preset {
  public Dense() {
    super(new Uniform(), variables(70), RandomTables.D, linkedShare(0.6));
  }

  @Override
  public String name() {
    return "dense";
  }

  @Override
  public String description() {
    return "uniform, on a dense graph";
  }
}
