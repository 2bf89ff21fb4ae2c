package org.dcopkit.globals.flow;

import java.util.Optional;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Minimizer;

/**
 * A measure whose violation is the cost of a cheapest flow. Its author gives the violation and the
 * network; minimizing under shifts and deletions, and repairing the flow, come with it.
 */
public interface FlowMeasure extends Measure {
  /** A network whose cheapest flow, once the values of a tuple are fixed, costs its violation. */
  FlowNetwork network();

  @Override
  default Optional<Minimizer> minimizer(long weight) {
    return Optional.of(new FlowMinimizer(network(), weight));
  }
}
