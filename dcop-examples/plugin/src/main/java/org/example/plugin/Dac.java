package org.example.plugin;

import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.spi.QuietState;
import org.dcopkit.consistency.Representation;
import org.dcopkit.consistency.ShiftingPropagator;

/**
 * Directional arc consistency: costs flow towards the earlier variables, and gather in the bound.
 * The messages, the bound and the deletions come with {@link ShiftingPropagator}.
 */
public final class Dac extends ShiftingPropagator {
  @Override
  public String name() {
    return "dac";
  }

  @Override
  public String description() {
    return "directional arc consistency on unary and binary functions";
  }

  @Override
  protected void enforce(Representation here) {
    here.projectUnary();
    here.links().forEach(Representation.Link::supportNeighbourFully);
  }

  /** Without this, a rule that moves nothing would pass the contract too. */
  @Override
  public List<Law> laws() {
    return List.of(
        new Law(
            "each value has a full support with each later neighbour",
            state -> state.functions().stream().allMatch(each -> isDirectional(state, each))));
  }

  private static boolean isDirectional(QuietState state, CostFunction function) {
    if (function.arity() > 2) {
      return true;
    }
    int earlier = state.precedes(function.variable(0), function.variable(1)) ? 0 : 1;
    return state.isFullySupported(function, earlier);
  }
}
