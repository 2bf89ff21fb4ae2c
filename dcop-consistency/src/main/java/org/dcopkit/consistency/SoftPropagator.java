package org.dcopkit.consistency;

import java.util.List;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.spi.Propagator;

/** What the built-in propagators share. They differ in their level and their number of orders. */
abstract class SoftPropagator implements Propagator {
  enum SearchCosts {
    SHIFTED,
    ORIGINAL
  }

  static final Option<SearchCosts> COSTS =
      Option.choice(
          "costs", SearchCosts.SHIFTED, "the unary and binary costs that the search sees");

  @Override
  public List<Option<?>> options() {
    return List.of(COSTS);
  }

  @Override
  public final List<Class<? extends Message>> messages() {
    return List.of(SoftMessage.class);
  }

  @Override
  public final Companion companion(LocalView view, NodeContext context) {
    return new SoftCompanion(view, context, level(), representations(view, context.options()));
  }

  int representations(LocalView view, Options options) {
    return 1;
  }
}
