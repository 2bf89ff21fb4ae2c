package org.dcopkit.algorithms.auto;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.algorithms.internal.ProblemSize;
import org.dcopkit.api.spi.Graph;
import org.dcopkit.api.spi.Membership.Role;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Shares a run among members in proportion to their weights, by stride scheduling. Effort is work,
 * plus a price for each hop where hops are not free.
 */
final class Portfolio implements Schedule {
  /** The work that takes about as long as a hop on a network. */
  private static final double HOP = 3e6;

  /** The shortest turn, in rounds of belief propagation. */
  private static final int ROUNDS_PER_TURN = 32;

  /**
   * Where hops are free, the shortest turn is at most this much work, about a twentieth of a
   * second's.
   */
  private static final double MOST_OF_SHORTEST = 2e7;

  /** Turns grow up to this much work, about half a second's. */
  private static final double LONGEST_TURN = 2e8;

  /**
   * The first member that has not ended has the run to itself for this many turns' effort, or until
   * it has a solution.
   */
  private static final int HEAD_START = 4;

  /** In turns, the effort that a member may spend in vain before its weight falls. */
  private static final int PATIENCE = 6;

  /** Where rounds are long it is so many of them, up to some work, so that a search can settle. */
  private static final int PATIENT_ROUNDS = 400;

  private static final double MOST_PATIENCE = 4e8;

  /** In turns, the effort that all may spend in vain before the weight of a proof rises. */
  private static final int PROOF_PATIENCE = 30;

  /** A propagator gains if a turn closes this share of the gap, or deletes that of the values. */
  private static final double NOTABLE = 0.05;

  /** In rounds, what it takes to order the variables and to make a first pass. */
  private static final int SET_UP_ROUNDS = 50;

  /**
   * Where a proof is likely, a second improver waits for so many rounds, as it may not be needed.
   */
  private static final int SECOND_IMPROVER_ROUNDS = 300;

  /** The hops of a round in which a function has to answer. */
  private static final int HOPS_PER_ROUND = 2;

  /** A turn is this part of its member's effort so far, or beyond the longest turn the second. */
  private static final double GROWTH = 0.5;

  private static final double LATE_GROWTH = 1.0 / 16;

  private final List<Account> accounts;
  private final Policy policy;
  private final double hopPrice;
  private final double shortestTurn;
  private final double patience;
  private final long values;

  private Account current;
  private long cost = INFINITY;
  private long bound;
  private long deletions;
  private double total;
  private double totalAtGain;

  Portfolio(List<Member> members, Policy policy, Graph graph, boolean hopsAreFree) {
    this.policy = policy;
    double workOfRound = ProblemSize.workOfRound(graph);
    accounts = members.stream().map(Account::new).toList();
    accounts.stream()
        .filter(account -> policy.startsLate(account.member.role()))
        .forEach(account -> account.delay(SET_UP_ROUNDS * workOfRound));
    accounts.stream()
        .filter(account -> policy.isProvable() && account.member.role() == Role.IMPROVE)
        .skip(1)
        .forEach(account -> account.delay(SECOND_IMPROVER_ROUNDS * workOfRound));
    hopPrice = hopsAreFree ? 0 : HOP;
    values = IntStream.range(0, graph.variableCount()).mapToLong(graph::size).sum();
    shortestTurn =
        Math.min(MOST_OF_SHORTEST, ROUNDS_PER_TURN * workOfRound)
            + ROUNDS_PER_TURN * HOPS_PER_ROUND * hopPrice;
    patience =
        Math.max(PATIENCE * shortestTurn, Math.min(MOST_PATIENCE, PATIENT_ROUNDS * workOfRound));
    current = accounts.get(0);
  }

  @Override
  public Set<String> algorithms() {
    return names(false);
  }

  @Override
  public Set<String> propagators() {
    return names(true);
  }

  @Override
  public Optional<Turn> next(@Nullable Outcome last) {
    if (last != null) {
      List<Account> resting = accounts.stream().filter(account -> !account.isReady(cost)).toList();
      resting.forEach(account -> account.catchUp(current.pass()));
      double spent = Math.max(1, (double) last.work() + hopPrice * (double) last.hops());
      boolean gained = last.cost() < cost;
      total += spent;
      totalAtGain = gained ? total : totalAtGain;
      current.book(
          last,
          spent,
          current.member.role() == Role.BOUND ? hasBounded(last) : gained,
          patience,
          policy.isProvable() ? total / (totalAtGain + PROOF_PATIENCE * shortestTurn) : 0,
          accounts.stream().mapToDouble(Account::risenWeight).max().orElseThrow());
      cost = last.cost();
      bound = last.bound();
      deletions = last.deletions();
    }
    Account first =
        accounts.stream().filter(account -> account.isReady(cost)).findFirst().orElse(current);
    boolean waits =
        !policy.expectsQuickProof()
            && cost == INFINITY
            && first.isReady(cost)
            && first.effort() < HEAD_START * shortestTurn;
    return (waits
            ? Optional.of(first)
            : accounts.stream()
                .filter(account -> account.isReady(cost))
                .min(Comparator.comparingDouble(Account::pass)))
        .map(this::turnOf);
  }

  private boolean hasBounded(Outcome last) {
    long gap = cost == INFINITY ? bound : cost - bound;
    return (double) (last.bound() - bound) > NOTABLE * (double) gap
        || (double) (last.deletions() - deletions) > NOTABLE * (double) (values - deletions);
  }

  private Turn turnOf(Account account) {
    current = account;
    // They never stop growing, so that in the end even the longest step of a node fits into one.
    double effort =
        Math.max(
            shortestTurn,
            Math.max(
                Math.min(account.effort() * GROWTH, LONGEST_TURN), account.effort() * LATE_GROWTH));
    return account.turn(
        (long) effort,
        hopPrice == 0 ? UNLIMITED : (long) Math.ceil(effort / hopPrice),
        cost,
        values - deletions);
  }

  private Set<String> names(boolean propagators) {
    return accounts.stream()
        .filter(account -> (account.member.part() == Recipe.Part.CONSISTENCY) == propagators)
        .map(account -> account.member.name())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
