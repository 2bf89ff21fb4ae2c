package org.dcopkit.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.dcopkit.algorithms.dsa.Dsa;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.spi.Graph;
import org.dcopkit.api.spi.Membership.Role;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.api.spi.Schedule.Ending;
import org.dcopkit.api.spi.Schedule.Turn;
import org.junit.jupiter.api.Test;

/** The scheduler on scripted outcomes, with no node at work. */
class PortfolioTest {
  private record Outcome(
      Ending ending,
      long work,
      long hops,
      long cost,
      long bound,
      long deletions,
      OptionalLong localOptimum)
      implements Schedule.Outcome {
    Outcome(Ending ending, long work, long hops, long cost, long bound, long deletions) {
      this(ending, work, hops, cost, bound, deletions, OptionalLong.empty());
    }
  }

  private static final Graph GRAPH = new Graph(new int[] {10, 10}, List.of(new int[] {0, 1}));
  private static final Policy WIDE = new Policy(Policy.Regime.FREE_HOPS, Policy.Shape.WIDE);

  private static Member member(String name, Role role, double weight) {
    return new Member(name, new Dsa(), role, weight, Map.of());
  }

  private static Outcome spent(Turn turn, long cost) {
    return new Outcome(Ending.PAUSED, turn.work(), 0, cost, 0, 0);
  }

  /** The turns until the schedule ends, or so many are taken. */
  private static List<Turn> play(
      Policy policy, int count, BiFunction<Turn, Integer, Outcome> script, Member... members) {
    Portfolio portfolio =
        new Portfolio(List.of(members), policy, GRAPH, policy.regime() == Policy.Regime.FREE_HOPS);
    List<Turn> turns = new ArrayList<>();
    for (Optional<Turn> next = portfolio.next(null); next.isPresent() && turns.size() < count; ) {
      turns.add(next.get());
      next = portfolio.next(script.apply(next.get(), turns.size()));
    }
    return turns;
  }

  private static double share(List<Turn> turns, String name) {
    return turns.stream().filter(turn -> turn.plugin().equals(name)).mapToDouble(Turn::work).sum()
        / turns.stream().mapToDouble(Turn::work).sum();
  }

  @Test
  void whileAllGainEffortFollowsTheWeights() {
    List<Turn> turns =
        play(
            WIDE,
            200,
            (turn, i) -> spent(turn, 1000 - i),
            member("a", Role.IMPROVE, 3),
            member("b", Role.IMPROVE, 1));
    assertThat(share(turns, "a")).isCloseTo(0.75, within(0.03));
  }

  @Test
  void anImproverThatFindsNothingYieldsButIsNotStarved() {
    long[] cost = {1000};
    List<Turn> turns =
        play(
            WIDE,
            200,
            (turn, i) -> spent(turn, turn.plugin().equals("b") ? --cost[0] : cost[0]),
            member("a", Role.IMPROVE, 1),
            member("b", Role.IMPROVE, 1));
    assertThat(share(turns, "a")).isBetween(0.005, 0.1);
  }

  @Test
  void aSearchThatEndsFarAboveTheBestYieldsToOneThatEndsNearIt() {
    Map<String, Long> ends =
        Map.of("best", 1000L, "near", 1005L, "far", 1500L, "failing", Costs.INFINITY);
    List<Turn> turns =
        play(
            WIDE,
            200,
            (turn, i) ->
                new Outcome(
                    Ending.PAUSED,
                    turn.work(),
                    0,
                    1000,
                    0,
                    0,
                    OptionalLong.of(ends.get(turn.plugin()))),
            member("best", Role.IMPROVE, 1),
            member("far", Role.IMPROVE, 1),
            member("near", Role.IMPROVE, 1),
            member("failing", Role.IMPROVE, 1));
    assertThat(share(turns, "failing")).isPositive().isLessThan(share(turns, "near") / 4);
    assertThat(share(turns, "far")).isLessThan(share(turns, "near") / 2);
  }

  @Test
  void aLikelyProofGetsMoreWhileNobodyGains() {
    Member[] members = {member("a", Role.IMPROVE, 1), member("proof", Role.PROVE, 0.02)};
    Policy provable = new Policy(Policy.Regime.FREE_HOPS, Policy.Shape.PROVABLE);
    assertThat(share(play(provable, 200, (turn, i) -> spent(turn, 7), members), "proof"))
        .isGreaterThan(2 * share(play(WIDE, 200, (turn, i) -> spent(turn, 7), members), "proof"));
  }

  @Test
  void aProofThatNeverEndsLeavesTheBestImproverAPart() {
    Member[] members = {member("a", Role.IMPROVE, 1), member("proof", Role.PROVE, 0.5)};
    Policy provable = new Policy(Policy.Regime.FREE_HOPS, Policy.Shape.PROVABLE);
    assertThat(share(play(provable, 200, (turn, i) -> spent(turn, 7), members), "a"))
        .isBetween(0.1, 0.25);
  }

  @Test
  void aBoundRestsUntilTheCostFalls() {
    List<Turn> turns =
        play(
            WIDE,
            40,
            (turn, i) ->
                turn.plugin().equals("bound")
                    ? new Outcome(Ending.COMPLETED, 1, 0, i < 20 ? 9 : 8, 0, 0)
                    : spent(turn, i < 20 ? 9 : 8),
            member("a", Role.IMPROVE, 1),
            member("bound", Role.BOUND, 1));
    assertThat(turns.subList(0, 20)).filteredOn(turn -> turn.plugin().equals("bound")).hasSize(1);
    assertThat(turns.subList(20, 40))
        .filteredOn(turn -> turn.plugin().equals("bound"))
        .singleElement()
        .matches(Turn::resumes);
  }

  @Test
  void aRepairBeginsAnewFromTheSolutionOfAnother() {
    long[] cost = {1000};
    List<Turn> turns =
        play(
            WIDE,
            40,
            (turn, i) -> spent(turn, turn.plugin().equals("a") ? --cost[0] : cost[0]),
            member("a", Role.IMPROVE, 1),
            member("repair", Role.REPAIR, 1));
    assertThat(share(turns, "repair")).isPositive();
    for (int i = 1; i < turns.size(); i++) {
      assertThat(turns.get(i).resumes())
          .isEqualTo(
              turns.get(i).plugin().equals("a") || turns.get(i - 1).plugin().equals("repair"));
    }
  }

  @Test
  void aMemberBeginsAnewOnceManyValuesAreGone() {
    List<Turn> turns =
        play(
            WIDE,
            4,
            (turn, i) -> new Outcome(Ending.PAUSED, turn.work(), 0, 5, 0, i < 2 ? 1 : 10),
            member("a", Role.IMPROVE, 1));
    assertThat(turns).map(Turn::resumes).containsExactly(false, true, false, true);
  }

  @Test
  void itEndsWhenAllAreDoneAndLimitsHopsOnlyWhereTheyCost() {
    BiFunction<Turn, Integer, Outcome> done =
        (turn, i) -> new Outcome(Ending.COMPLETED, 1, 1, 5, 0, 0);
    Member[] members = {member("a", Role.IMPROVE, 1), member("b", Role.IMPROVE, 1)};
    assertThat(play(WIDE, 10, done, members))
        .map(Turn::hops)
        .containsExactly(Schedule.UNLIMITED, Schedule.UNLIMITED);
    assertThat(play(new Policy(Policy.Regime.COSTLY_HOPS, Policy.Shape.WIDE), 10, done, members))
        .hasSize(2)
        .allMatch(turn -> turn.hops() < 1000);
  }
}
