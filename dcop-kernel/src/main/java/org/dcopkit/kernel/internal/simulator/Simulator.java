package org.dcopkit.kernel.internal.simulator;

import com.google.auto.service.AutoService;
import java.util.List;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.runtime.Phase;

/**
 * The deterministic runtime: one thread, discrete time, and seeded delays that keep each channel
 * FIFO.
 */
@AutoService(NodeRuntime.class)
public final class Simulator implements NodeRuntime {
  private static final Option<Delay> DELAY =
      Option.of(
          "delay",
          "none or uniform:MIN-MAX, with MAX up to " + Delay.LONGEST,
          Delay.NONE,
          "the ticks that a message takes",
          Delay::parse);

  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public String description() {
    return "deterministic discrete-event simulation on one thread";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DELAY);
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public Effort run(Phase phase, Options options) {
    return new Simulation(phase, options.get(DELAY)).run();
  }
}
