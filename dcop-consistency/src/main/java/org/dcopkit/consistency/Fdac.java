package org.dcopkit.consistency;

import com.google.auto.service.AutoService;
import org.dcopkit.api.spi.Propagator;

/** FDAC*: {@link Ac}, with unary costs extended so that they flow up the pseudo-tree. */
@AutoService(Propagator.class)
public final class Fdac extends SoftPropagator {
  @Override
  public String name() {
    return "fdac";
  }

  @Override
  public String description() {
    return "full directional arc consistency FDAC* on unary and binary functions";
  }

  @Override
  public Level level() {
    return Level.FULL_DIRECTIONAL;
  }
}
