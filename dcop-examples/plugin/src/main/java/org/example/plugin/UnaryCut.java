package org.example.plugin;

import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.spi.Propagator;

/** Deletes a value whose unary costs alone reach the limit. It sends no message. */
public final class UnaryCut implements Propagator {
  @Override
  public String name() {
    return "unary-cut";
  }

  @Override
  public String description() {
    return "deletes values that are too dear by themselves";
  }

  @Override
  public Companion companion(LocalView view, NodeContext context) {
    long[] bounds = new long[view.size()];
    view.functions().stream()
        .filter(function -> function.arity() == 1)
        .forEach(function -> function.addCosts(new int[1], 0, bounds));
    return new Companion() {
      private long limit = view.limit();

      @Override
      public void start() {
        context.reportLowerBound(Costs.min(bounds));
      }

      @Override
      public void receive(int sender, Message message) {}

      @Override
      public boolean isDeleted(int value) {
        return bounds[value] >= limit;
      }

      @Override
      public void tighten(long newLimit) {
        limit = Math.min(limit, newLimit);
      }

      @Override
      public void boundValue(int value, long bound) {
        bounds[value] = Math.max(bounds[value], bound);
      }
    };
  }
}
