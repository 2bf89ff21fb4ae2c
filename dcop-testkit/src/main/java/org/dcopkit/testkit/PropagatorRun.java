package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.Companion.Shifted;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/** Runs a propagator until it is quiet, and holds what it did against the oracle. */
final class PropagatorRun {
  private final Propagator propagator;
  private final Trial trial;
  private final Problem problem;
  private final List<int[]> optimal;
  private final long optimum;
  private final long limit;
  private final List<Companion> companions;
  private final List<LocalView> searchViews;
  private final Result result;

  PropagatorRun(Propagator propagator, Solver.Builder solver, Trial trial) {
    this.propagator = propagator;
    this.trial = trial;
    problem = trial.problem();
    optimal = Oracle.optimalSolutions(problem);
    optimum = optimal.isEmpty() ? INFINITY : problem.cost(optimal.get(0));
    // A tight limit deletes the most; a loose one leaves the most to check.
    long slack = trial.seed() % 3 == 0 ? INFINITY : 1 + (trial.seed() % 3 - 1) * (optimum / 2);
    limit = Math.min(problem.limit(), Costs.add(optimum, slack));
    Saboteur saboteur = new Saboteur(propagator, optimal, limit);
    Onlooker onlooker = new Onlooker();
    result =
        trial.assertHonest(solver.consistency(saboteur).algorithm(onlooker).bound(Recipe.NONE));
    companions = List.copyOf(saboteur.companions.values());
    searchViews = onlooker.views;
  }

  void check() {
    for (int[] solution : optimal) {
      trial.require(
          isLive(solution),
          "a value of the optimal solution " + Arrays.toString(solution) + " was deleted",
          result);
    }
    List<int[]> live = new ArrayList<>();
    Oracle.forEachAssignment(
        problem,
        assignment -> {
          if (isLive(assignment)) {
            live.add(assignment.clone());
          }
        });
    if (live.isEmpty() || companions.isEmpty()) {
      return;
    }
    List<List<Shifted>> shown = companions.stream().map(Companion::inspect).toList();
    trial.require(
        propagator.level() == Propagator.Level.NONE || !shown.get(0).isEmpty(),
        "it declares a level but shows no representation",
        result);
    for (int r = 0; r < shown.get(0).size(); r++) {
      int representation = r;
      ShiftLaws laws =
          new ShiftLaws(
              problem,
              shown.stream().map(shares -> shares.get(representation)).toList(),
              live,
              this::fail);
      trial.require(
          laws.constant() <= optimum, "the contributions add up to more than the optimum", result);
      laws.checkEquivalence();
      laws.checkLevel(propagator.level(), limit);
    }
    if (!searchViews.isEmpty()) {
      new ShiftLaws(
              problem,
              searchViews.stream().map(PropagatorRun::share).toList(),
              live,
              fault -> fail("in what the search sees, " + fault))
          .checkEquivalence();
    }
  }

  private boolean isLive(int[] assignment) {
    return IntStream.range(0, companions.size())
        .noneMatch(variable -> companions.get(variable).isDeleted(assignment[variable]));
  }

  private void fail(String fault) {
    trial.require(false, fault, result);
  }

  private static Shifted share(LocalView view) {
    long[] unary = new long[view.size()];
    view.functions().stream()
        .filter(function -> function.arity() == 1)
        .forEach(function -> function.addCosts(new int[1], 0, unary));
    return new Shifted(
        0,
        unary,
        view.functions().stream().filter(function -> function.arity() > 1).toList(),
        new int[0]);
  }
}
