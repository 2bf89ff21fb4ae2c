package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/**
 * The laws of an {@link Algorithm}. Implement it in a test class. Each law runs on generated
 * problems under random delays, with every message passed through serialization.
 */
public interface AlgorithmContract {
  /** The algorithm under test. */
  Algorithm algorithm();

  /** Its stack; override this to set options. */
  default Solver.Builder solver() {
    return Solver.builder().algorithm(algorithm());
  }

  /** Problems of tables. */
  @Provide
  default Arbitrary<Trial> trials() {
    return Trial.of(Problems.any());
  }

  /** Problems with budgets; private ones only if the algorithm accepts them. */
  @Provide
  default Arbitrary<Trial> budgetTrials() {
    boolean acceptsPrivate = algorithm().traits().contains(Trait.PRIVATE);
    return Trial.of(
        Problems.withBudgets()
            .filter(
                problem ->
                    acceptsPrivate || problem.budgets().stream().noneMatch(Budget::isPrivate)));
  }

  /** Left to itself, an exact algorithm proves the optimum, and any other claims nothing false. */
  @Property(tries = 300, seed = "1")
  default void keepsItsPromises(@ForAll("trials") Trial trial) {
    judge(trial, solver().bound(Recipe.NONE));
  }

  /** The same in its whole stack, where an earlier phase may have lowered its limit. */
  @Property(tries = 100, seed = "2")
  default void keepsThemInItsStack(@ForAll("trials") Trial trial) {
    judge(trial, solver());
  }

  /** The same with budgets, which may add virtual variables. */
  @Property(tries = 100, seed = "3")
  default void keepsThemUnderBudgets(@ForAll("budgetTrials") Trial trial) {
    judge(trial, solver().bound(Recipe.NONE));
  }

  /** The same seed gives the same run, so the nodes use no clock and no static state. */
  @Property(tries = 30, seed = "4")
  default void isDeterministic(@ForAll("trials") Trial trial) {
    Result first = trial.solve(solver());
    Result second = trial.solve(solver());
    boolean same =
        first.assignment().equals(second.assignment())
            && first.metrics().messagesByType().equals(second.metrics().messagesByType());
    trial.require(same, "a second run differs: " + second, first);
  }

  private void judge(Trial trial, Solver.Builder solver) {
    if (algorithm().traits().contains(Trait.EXACT)) {
      trial.assertSolvedBy(solver);
      return;
    }
    Result result = trial.assertHonest(solver);
    boolean[] forbidsSome = {false};
    Oracle.forEachAssignment(
        trial.problem(),
        assignment -> forbidsSome[0] |= trial.problem().cost(assignment) == INFINITY);
    trial.require(
        forbidsSome[0] || result.cost().isPresent(),
        "every assignment is a solution, but none was reported",
        result);
  }
}
