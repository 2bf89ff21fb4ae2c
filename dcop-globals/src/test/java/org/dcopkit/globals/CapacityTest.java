package org.dcopkit.globals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Variable;
import org.junit.jupiter.api.Test;

class CapacityTest {
  private final ProblemBuilder builder = Problem.builder("bins");
  private final List<Variable<String>> items =
      Stream.of("a", "b", "c")
          .map(name -> builder.variable(name, Domain.of("van", "bike", "post")))
          .toList();

  @Test
  void theViolationIsTheLoadThatDoesNotFit() {
    Problem problem =
        Globals.of(builder)
            .weight(10)
            .capacity(items, new long[] {4, 3, 2}, Map.of("van", 6L, "bike", 1L))
            .build();
    assertThat(problem.cost(new int[] {0, 2, 0})).isZero();
    assertThat(problem.cost(new int[] {0, 0, 1})).isEqualTo(20);
    assertThat(problem.cost(new int[] {2, 2, 2})).isZero();
  }

  @Test
  void singleChangesArePricedAsWholeTuplesAre() {
    Problem problem =
        Globals.of(builder)
            .capacity(items, new long[] {4, 3, 2}, Map.of("van", 5L, "bike", 2L))
            .build();
    Measure measure = ((Global) problem.functions().get(0)).measure();
    int[] tuple = new int[3];
    long[][] changes = new long[3][3];
    do {
      measure.violationsOfChanges(tuple, changes);
      for (int i = 0; i < 9; i++) {
        int[] changed = tuple.clone();
        changed[i / 3] = i % 3;
        assertThat(changes[i / 3][i % 3]).isEqualTo(measure.violation(changed));
      }
    } while (Tuples.next(tuple, problem.sizes()));
  }

  @Test
  void parametersThatDoNotFitAreRefused() {
    Globals globals = Globals.of(builder);
    assertThatThrownBy(() -> globals.capacity(items, new long[] {1, 1, 1}, Map.of("Van", 1L)))
        .hasMessageContaining("'Van', which is in no domain");
    assertThatThrownBy(() -> globals.capacity(items, new long[] {1, 1}, Map.of()))
        .hasMessageContaining("2 entries for a scope of 3");
    assertThatThrownBy(() -> globals.capacity(items, new long[] {1, 1, -1}, Map.of()))
        .hasMessageContaining("numbers from 0");
  }
}
