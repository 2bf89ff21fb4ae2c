package org.dcopkit.algorithms.auto;

import static org.dcopkit.api.model.Costs.INFINITY;

import org.dcopkit.api.spi.Membership.Role;
import org.dcopkit.api.spi.Schedule;

/** The effort that one member of a {@link Portfolio} has had, and what that has brought. */
final class Account {

  /** A member that gains nothing keeps this part of its weight. */
  private static final double LEAST_WEIGHT = 0.04;

  /** The improver that has found the best solution gets so many times its weight. */
  private static final double LEADER = 2;

  /** A search that ends above the best solution by this part of the gap loses half its weight. */
  private static final double NEAR = 0.05;

  /** However far above it ends, it keeps this part. */
  private static final double LEAST_PROMISE = 0.1;

  /** How far the weight of a proof can rise. */
  private static final double MOST_RISE = 16;

  /**
   * A proof may never come, so the member with the best solution has this part of its weight too.
   */
  private static final double BESIDE_PROOF = 0.2;

  /**
   * The part of its values that a problem must have lost for a plugin to begin anew on the rest.
   */
  private static final double WORTH_A_RESTART = 0.15;

  final Member member;
  private final Role role;
  private final double weight;

  private double effort;
  private double effortAtGain;

  /** Effort over weight, summed over its turns: the member with the least goes next. */
  private double pass;

  private double risenWeight;
  private boolean isDone;
  private long valuesAtStart;
  private long costAtPause = INFINITY;

  /** The cost of the last solution that it found, or -1. */
  private long found = -1;

  /** The cost at which its search last ended; zero until it tells. */
  private long localOptimum;

  Account(Member member) {
    this.member = member;
    role = member.role();
    weight = member.weight();
  }

  double effort() {
    return effort;
  }

  double pass() {
    return pass;
  }

  /** The present weight of a proof that has risen; otherwise zero. */
  double risenWeight() {
    return risenWeight;
  }

  /** One that has nothing more to do rests, perhaps until the cost falls. */
  boolean isReady(long cost) {
    return !isDone || ((role == Role.BOUND || role == Role.REPAIR) && cost < costAtPause);
  }

  /** Sets its pass to at least {@code now}, so that time spent waiting is no credit. */
  void catchUp(double now) {
    pass = Math.max(pass, now);
  }

  /** Puts off its first turn, for what it takes to set up. */
  void delay(double setUp) {
    pass += setUp / weight;
  }

  /**
   * @param values those that are not deleted
   */
  Schedule.Turn turn(long work, long hops, long cost, long values) {
    boolean hasShrunk =
        role != Role.BOUND
            && role != Role.CONSTRUCT
            && (double) values < (1 - WORTH_A_RESTART) * (double) valuesAtStart;
    boolean resumes = effort > 0 && !hasShrunk && !(role == Role.REPAIR && cost < costAtPause);
    valuesAtStart = resumes ? valuesAtStart : values;
    return new Schedule.Turn(member.part(), member.name(), member.options(), resumes, work, hops);
  }

  /**
   * Books a turn. A member's weight falls with the square of its effort since it last gained, but
   * that of a proof rises with the square of everyone's.
   *
   * @param gained whether it found a better solution or, for a propagator, a bound or a deletion
   * @param patience the effort that it may spend in vain before that
   * @param staleness the effort of all over that at the last gain, with the same patience; 0 where
   *     a proof is too unlikely to gain by it
   * @param proof the greatest {@link #risenWeight} of any member
   */
  void book(
      Schedule.Outcome outcome,
      double spent,
      boolean gained,
      double patience,
      double staleness,
      double proof) {
    effort += spent;
    effortAtGain = gained ? effort : effortAtGain;
    found = gained && role != Role.BOUND ? outcome.cost() : found;
    localOptimum = outcome.localOptimum().orElse(localOptimum);
    double freshness = Math.min(1, (effortAtGain + patience * Math.min(1, weight)) / effort);
    boolean leads = outcome.cost() == found;
    double share =
        switch (role) {
          case CONSTRUCT, IMPROVE, REPAIR, BOUND ->
              Math.max(LEAST_WEIGHT, freshness * freshness) * (leads ? LEADER : promise(outcome));
          case PROVE -> Math.min(MOST_RISE, Math.max(1, staleness * staleness));
        };
    risenWeight = role == Role.PROVE && share > 1 ? weight * share : 0;
    pass += spent / Math.max(weight * share, leads ? BESIDE_PROOF * proof : 0);
    isDone = outcome.ending() == Schedule.Ending.COMPLETED;
    costAtPause = outcome.cost();
  }

  /** The part of its weight that it keeps, by how near to the best solution its search ends. */
  private double promise(Schedule.Outcome outcome) {
    if (localOptimum <= outcome.cost()) {
      return 1;
    }
    double near = NEAR * (double) (outcome.cost() - outcome.bound());
    double excess = (double) (localOptimum - outcome.cost());
    return Math.max(LEAST_PROMISE, near / (near + excess));
  }
}
