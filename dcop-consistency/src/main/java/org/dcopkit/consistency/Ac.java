package org.dcopkit.consistency;

import com.google.auto.service.AutoService;
import org.dcopkit.api.spi.Propagator;

/** AC*: binary costs are projected onto values, and unary costs onto the bound Cφ. */
@AutoService(Propagator.class)
public final class Ac extends SoftPropagator {
  @Override
  public String name() {
    return "ac";
  }

  @Override
  public String description() {
    return "soft arc consistency AC* on unary and binary functions";
  }

  @Override
  public Level level() {
    return Level.ARC;
  }
}
