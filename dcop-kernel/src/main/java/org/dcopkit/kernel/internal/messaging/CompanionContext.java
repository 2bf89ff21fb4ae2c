package org.dcopkit.kernel.internal.messaging;

import java.util.random.RandomGenerator;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Pruning;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.kernel.internal.context.BrokenContract;
import org.dcopkit.kernel.internal.context.Configured;

/** A companion's context: that of the node it runs at, with its own options and fewer rights. */
final class CompanionContext implements NodeContext {
  private final Configured<Propagator> propagator;
  private final int member;
  private final boolean isCombined;
  NodeAdapter target;

  CompanionContext(
      NodeAdapter target, Configured<Propagator> propagator, int member, boolean isCombined) {
    this.target = target;
    this.propagator = propagator;
    this.member = member;
    this.isCombined = isCombined;
  }

  @Override
  public Options options() {
    return propagator.options();
  }

  @Override
  public void send(int node, Message message) {
    target.send(node, isCombined ? new CombinedCompanion.Addressed(member, message) : message);
  }

  @Override
  public boolean losesMessages() {
    return false;
  }

  @Override
  public RandomGenerator random() {
    return target.random();
  }

  @Override
  public void countChecks(long checks) {
    target.outbox.propagatorChecks[member] += checks;
    target.countChecks(checks);
  }

  @Override
  public void count(String counter, long amount) {
    target.count(propagator, counter, amount);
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
  public void reportLocalOptimum(long cost) {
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
    return new BrokenContract("a companion may only send, draw, count and report a lower bound");
  }
}
