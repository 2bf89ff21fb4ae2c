package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.api.spi.Recipe;

/** Runs a propagator until it is quiet, and holds what it did against the enumeration. */
final class PropagatorRun {
  final TrialRun run;
  private final Propagator propagator;
  private final Trial trial;
  private final Enumeration truth;
  private final long limit;
  private final DisturbedPropagator watched;
  private final ProbingSearch search;

  private PropagatorRun(
      PropagatorContract contract,
      Trial trial,
      boolean isHosted,
      UnaryOperator<Conditions> conditions) {
    this.trial = trial;
    propagator = contract.propagator();
    truth = new Enumeration(trial.problem());
    limit = Math.min(trial.problem().limit(), Costs.add(truth.optimum, slack(trial, isHosted)));
    boolean isDisturbed = !isHosted || trial.seed() / 4 % 4 == 0;
    watched =
        new DisturbedPropagator(
            propagator, truth, Math.max(limit, Costs.add(truth.optimum, 1)), isDisturbed);
    search = new ProbingSearch(truth, limit, isHosted);
    long messages = contract.messageLimit(trial.problem());
    run =
        TrialRun.simulated(
            trial,
            PrefixTables.sometimes(contract.solver(), trial)
                .consistency(watched)
                .algorithm(search)
                .bound(Recipe.NONE),
            conditions.apply(
                Conditions.of(
                    trial, phase -> phase.equals("order") ? Conditions.SEARCH_LIMIT : messages)),
            false);
  }

  static PropagatorRun of(
      PropagatorContract contract,
      Trial trial,
      boolean isHosted,
      UnaryOperator<Conditions> conditions) {
    PropagatorRun made = new PropagatorRun(contract, trial, isHosted, conditions);
    made.run.requireEnd(phase -> false);
    return made;
  }

  static PropagatorRun alone(PropagatorContract contract, Trial trial) {
    return of(contract, trial, false, usual -> usual);
  }

  static PropagatorRun hosted(PropagatorContract contract, Trial trial) {
    return of(contract, trial, true, usual -> usual);
  }

  /**
   * A tight limit deletes the most, and a loose one leaves the most to check. A host may pass the
   * optimum itself.
   */
  private long slack(Trial of, boolean isHosted) {
    return switch (Math.floorMod(of.seed(), 5)) {
      case 0 -> isHosted ? 0 : INFINITY;
      case 1 -> 1 + truth.optimum / 2;
      case 2 -> 2 + truth.optimum / 10;
      default -> 1;
    };
  }

  void requireSoundDeletions() {
    watched.revived().ifPresent(value -> run.fail("the deleted value " + value + " came back"));
    truth.forEach(
        (assignment, cost) ->
            run.require(
                cost >= limit || watched.isStruckOut(assignment) || watched.isLive(assignment),
                () ->
                    "a value of "
                        + Arrays.toString(assignment)
                        + " was deleted, though that costs "
                        + cost
                        + " and the limit is "
                        + limit));
  }

  void requireSoundBound() {
    run.requireHonesty(truth);
    if (!search.isHost()) {
      representations()
          .forEach(
              state ->
                  run.require(
                      state.constant() <= truth.optimum,
                      () -> "the contributions add up to more than the optimum"));
    }
  }

  void requireEquivalentRepresentations() {
    List<CostFunction> originals = watched.originals();
    for (ShownCosts state : representations()) {
      state.requireEquivalence(
          assignment ->
              originals.stream()
                  .mapToLong(function -> function.costIn(assignment))
                  .reduce(0, Costs::add),
          trial.problem().limit(),
          run::fail);
    }
  }

  void requireEquivalentSearch() {
    List<LocalView> views = search.views();
    if (views.isEmpty() || !watched.isEnumerable()) {
      return;
    }
    Consumer<String> fail = fault -> run.fail("in what the search sees, " + fault);
    Random random = new Random(trial.seed());
    for (LocalView view : views) {
      for (CostFunction function : view.functions()) {
        String name = "the function over " + Arrays.toString(function.scope());
        if (function.positionOf(view.id()) < 0) {
          fail.accept(name + " is at node " + view.id());
        }
        if (!view.holdsSecret() && !trial.problem().functions().contains(function)) {
          FunctionLaws.check(function, random, fault -> fail.accept(name + " " + fault));
        }
        for (int other : view.holdsSecret() ? new int[0] : function.scope()) {
          if (views.get(other).functions().stream()
              .noneMatch(
                  theirs -> ShownCosts.scopeOf(theirs).equals(ShownCosts.scopeOf(function)))) {
            fail.accept(name + " is missing at node " + other);
          }
        }
      }
    }
    new ShownCosts(
            views.stream().map(PropagatorRun::share).toList(), List.of(), watched.values(), limit)
        .requireEquivalence(trial.problem()::cost, trial.problem().limit(), fail);
  }

  void requireLevel() {
    List<Propagator.Law> laws =
        Stream.concat(LevelLaws.of(propagator.level()).stream(), propagator.laws().stream())
            .toList();
    List<ShownCosts> states = representations();
    run.require(
        laws.isEmpty() || !states.isEmpty() || !watched.isEnumerable(),
        () -> "it declares a level but shows no representation");
    for (ShownCosts state : states) {
      laws.forEach(
          law ->
              run.require(law.holds().test(state), () -> "this does not hold: " + law.statement()));
    }
  }

  /** None if a domain is empty, since then no cost has a meaning. */
  private List<ShownCosts> representations() {
    if (!watched.isEnumerable()) {
      return List.of();
    }
    List<List<Companion.Shifted>> shown = watched.inspect();
    run.require(
        shown.stream().map(List::size).distinct().count() == 1,
        () -> "its nodes show different numbers of representations");
    return IntStream.range(0, shown.get(0).size())
        .mapToObj(
            r ->
                new ShownCosts(
                    shown.stream().map(shares -> shares.get(r)).toList(),
                    watched.originals(),
                    watched.values(),
                    limit))
        .toList();
  }

  private static Companion.Shifted share(LocalView view) {
    long[] unary = new long[view.size()];
    view.functions().stream()
        .filter(function -> function.arity() == 1)
        .forEach(function -> function.addCosts(new int[1], 0, unary));
    return new Companion.Shifted(
        0,
        unary,
        view.functions().stream().filter(function -> function.arity() > 1).toList(),
        new int[0]);
  }
}
