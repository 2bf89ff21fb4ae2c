package org.dcopkit.consistency;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.List;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.testkit.PropagatorContract;

/**
 * A rule of one's own from the small operations: it extends half of each unary cost, and projects
 * larger functions.
 */
class OwnRuleTest implements PropagatorContract {
  @Override
  public Propagator propagator() {
    return new ShiftingPropagator() {
      @Override
      public String name() {
        return "halves";
      }

      @Override
      public String description() {
        return "for tests";
      }

      @Override
      protected int representations(LocalView view, Options options) {
        return 2;
      }

      @Override
      protected boolean reformulates(Options options) {
        return false;
      }

      @Override
      public List<Law> laws() {
        return List.of(
            new Law(
                "each earlier value has a support",
                state ->
                    state.functions().stream()
                        .filter(pair -> pair.arity() == 2)
                        .allMatch(
                            pair ->
                                state.isSupported(
                                    pair,
                                    state.precedes(pair.variable(0), pair.variable(1)) ? 0 : 1))));
      }

      @Override
      protected void enforce(Representation here) {
        here.factors()
            .forEach(
                factor -> factor.projectOnto(factor.variables()[factor.variables().length - 1]));
        for (Representation.Link link : here.links()) {
          for (int value = 0; value < here.size(); value++) {
            if (!here.isDeleted(value)
                && here.unary(value) != INFINITY
                && link.cost(value, link.neighbourSize() - 1) == 0) {
              link.extend(value, here.unary(value) / 2);
            }
          }
          link.projectOntoNeighbour();
        }
        here.projectUnary();
      }
    };
  }
}
