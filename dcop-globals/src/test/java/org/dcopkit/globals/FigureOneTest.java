package org.dcopkit.globals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.globals.internal.Clique;
import org.junit.jupiter.api.Test;

/** Figure 1 of Bessiere, Gutierrez and Meseguer: under var, alldifferent is no sum over pairs. */
class FigureOneTest {
  private static final int[][] TUPLES = {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}};

  private final ProblemBuilder builder = Problem.builder("figure-1");
  private final Variable<String> x1 = builder.variable("x1", Domain.of("a"));
  private final Variable<String> x2 = builder.variable("x2", Domain.of("a", "b"));
  private final Variable<String> x3 = builder.variable("x3", Domain.of("a", "b"));
  private final Globals globals = Globals.of(builder);

  @Test
  void theWholeCostsTwoOnThreeEqualValues() {
    Problem problem = globals.allDifferent(List.of(x1, x2, x3)).build();
    assertThat(Arrays.stream(TUPLES).map(problem::cost)).containsExactly(2L, 1L, 1L, 1L);
  }

  @Test
  void thePairsCostThree() {
    globals.allDifferent(List.of(x1, x2));
    globals.allDifferent(List.of(x1, x3));
    Problem problem = globals.allDifferent(List.of(x2, x3)).build();
    assertThat(Arrays.stream(TUPLES).map(problem::cost)).containsExactly(3L, 1L, 1L, 1L);
  }

  @Test
  void soOnlyDecOrAHardConstraintBecomesAClique() {
    globals.allDifferent(List.of(x1, x2, x3), Violation.VAR);
    globals.allDifferent(List.of(x1, x2, x3), Violation.DEC);
    Problem problem = globals.hard().allDifferent(List.of(x1, x2, x3), Violation.VAR).build();
    assertThat(problem.functions().stream().map(f -> new Clique().appliesTo((Global) f)))
        .containsExactly(false, true, true);
  }
}
