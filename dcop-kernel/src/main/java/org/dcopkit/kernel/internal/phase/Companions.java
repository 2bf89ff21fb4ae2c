package org.dcopkit.kernel.internal.phase;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Pruning;
import org.dcopkit.api.spi.Propagator;
import org.jspecify.annotations.Nullable;

/** A propagator's nodes, which outlive the phase that made them. */
public final class Companions {
  private final Propagator propagator;
  private final Options options;
  private final @Nullable Seat[] seats;

  public Companions(Propagator propagator, Options options, int count) {
    this.propagator = propagator;
    this.options = options;
    this.seats = new Seat[count];
  }

  /** Makes the companion of a view, at first on {@code context}. */
  public Companion make(LocalView view, NodeContext context) {
    Relay relay = new Relay(context, options);
    Companion companion = propagator.companion(view, relay);
    seats[view.id()] = new Seat(companion, relay);
    return companion;
  }

  /** Null if the run was stopped before this one was made. */
  public @Nullable Companion get(int node) {
    Seat seat = seats[node];
    return seat == null ? null : seat.companion;
  }

  Propagator propagator() {
    return propagator;
  }

  /** Moves a companion onto the context of a later phase. */
  Companion moveTo(int node, NodeContext context) {
    Seat seat = requireNonNull(seats[node]);
    seat.relay.target = context;
    seat.companion.beginHosting();
    return seat.companion;
  }

  private record Seat(Companion companion, Relay relay) {}

  private static final class Relay implements NodeContext {
    private final Options options;
    private NodeContext target;

    Relay(NodeContext target, Options options) {
      this.target = target;
      this.options = options;
    }

    @Override
    public Options options() {
      return options;
    }

    @Override
    public void send(int node, Message message) {
      target.send(node, message);
    }

    @Override
    public RandomGenerator random() {
      return target.random();
    }

    @Override
    public void countChecks(long checks) {
      target.countChecks(checks);
    }

    @Override
    public void reportLowerBound(long bound) {
      target.reportLowerBound(bound);
    }

    @Override
    public Pruning pruning() {
      throw notForCompanions();
    }

    @Override
    public void reportWorkingValue(int value) {
      throw notForCompanions();
    }

    @Override
    public void reportValue(long solution, int variable, int value) {
      throw notForCompanions();
    }

    @Override
    public void reportCost(long solution, long cost) {
      throw notForCompanions();
    }

    @Override
    public void reportOptimum(long cost) {
      throw notForCompanions();
    }

    @Override
    public void finish() {
      throw notForCompanions();
    }

    private static BrokenContract notForCompanions() {
      return new BrokenContract(
          "a companion may only send, draw, count checks and report a lower bound");
    }
  }
}
