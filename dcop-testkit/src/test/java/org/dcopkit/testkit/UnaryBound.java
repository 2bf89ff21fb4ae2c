package org.dcopkit.testkit;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Position;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.spi.Propagator;

/**
 * Node consistency with a bound that is summed up the pseudo-tree, and may be given a subtle fault.
 */
record UnaryBound(Fault fault) implements Propagator {
  enum Fault {
    NONE,
    ADDS_THE_CONSTANT_TO_A_HOSTS_BOUND,
    OVERSTATES_THE_CONSTANT_IN_PAYLOADS,
    DROPS_THE_PIECES_OF_GLOBALS,
    CHANGES_AN_ARRAY_AFTER_SENDING,
    NEVER_GOES_QUIET,
    CLAIMS_A_LAW_THAT_IT_DOES_NOT_KEEP,
    HIDES_ITS_NEED_OF_THE_ORDER
  }

  record Sum(long[] cost) implements Message {}

  record Total(long constant, long limit) implements Message {}

  @Override
  public String name() {
    return "unary-bound";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public boolean needsOrder() {
    return fault != Fault.HIDES_ITS_NEED_OF_THE_ORDER;
  }

  @Override
  public List<Law> laws() {
    return List.of(
        fault == Fault.CLAIMS_A_LAW_THAT_IT_DOES_NOT_KEEP
            ? new Law(
                "every value has a support",
                state ->
                    state.functions().stream().allMatch(function -> state.isSupported(function, 0)))
            : new Law("the constant is not negative", state -> state.constant() >= 0));
  }

  @Override
  public Companion companion(LocalView view, NodeContext context) {
    return new Share(view, context, fault);
  }

  private static final class Share implements Companion {
    private final LocalView view;
    private final NodeContext context;
    private final Fault fault;
    private final Position position;
    private final long[] unary;
    private final long[] bounds;
    private final long[] subtree = new long[1];
    private final long least;
    private int sumsDue;
    private long constant;
    private long limit;

    Share(LocalView view, NodeContext context, Fault fault) {
      this.view = view;
      this.context = context;
      this.fault = fault;
      position = view.position();
      limit = view.limit();
      unary = new long[view.size()];
      view.functions().stream()
          .filter(function -> function.arity() == 1)
          .forEach(function -> function.addCosts(new int[1], 0, unary));
      bounds = unary.clone();
      least = Costs.min(unary);
      Arrays.setAll(unary, value -> Costs.remainder(unary[value], least));
      sumsDue = position.children().length + 1;
    }

    @Override
    public void start() {
      receive(view.id(), new Sum(new long[] {least}));
    }

    @Override
    public void receive(int sender, Message message) {
      if (message instanceof Total total) {
        boolean isNews = total.constant > constant || fault == Fault.NEVER_GOES_QUIET;
        constant = Math.max(constant, total.constant);
        limit = Math.min(limit, total.limit);
        if (isNews) {
          Arrays.stream(position.children()).forEach(child -> context.send(child, total));
        }
        if (fault == Fault.NEVER_GOES_QUIET
            && position.children().length == 0
            && !position.isRoot()) {
          context.send(view.id(), total);
        }
        return;
      }
      subtree[0] = Costs.add(subtree[0], ((Sum) message).cost[0]);
      if (--sumsDue == 0 && position.isRoot()) {
        context.reportLowerBound(subtree[0]);
        receive(view.id(), new Total(subtree[0], limit));
      } else if (sumsDue == 0) {
        context.send(position.parent(), new Sum(subtree));
        subtree[0] = fault == Fault.CHANGES_AN_ARRAY_AFTER_SENDING ? 0 : subtree[0];
      }
    }

    @Override
    public Message payloadFor(int node) {
      return new Total(
          Costs.add(
              constant,
              fault == Fault.OVERSTATES_THE_CONSTANT_IN_PAYLOADS && position.isRoot() ? 1 : 0),
          limit);
    }

    @Override
    public boolean isDeleted(int value) {
      return Math.max(bounds[value], Costs.add(constant, unary[value])) >= limit;
    }

    @Override
    public void tighten(long newLimit) {
      limit = Math.min(limit, newLimit);
    }

    @Override
    public void boundValue(int value, long bound) {
      bounds[value] =
          Math.max(
              bounds[value],
              Costs.add(bound, fault == Fault.ADDS_THE_CONSTANT_TO_A_HOSTS_BOUND ? constant : 0));
    }

    @Override
    public List<CostFunction> reformulate(List<CostFunction> functions) {
      return fault == Fault.DROPS_THE_PIECES_OF_GLOBALS
          ? functions.stream()
              .filter(function -> view.functions().isEmpty() || view.functions().contains(function))
              .toList()
          : functions;
    }

    @Override
    public List<Shifted> inspect() {
      return List.of(new Shifted(least, unary, List.of(), new int[0]));
    }
  }
}
