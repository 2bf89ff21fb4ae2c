package org.dcopkit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Table;
import org.junit.jupiter.api.Test;

class MixedGlobalsTest {
  private final Generators generators = Generators.load(getClass().getClassLoader());

  @Test
  void theDefaultsAreThePapers() {
    Problem problem = generators.generate("mixed-alldifferent", Map.of(), 1);
    assertThat(problem.sizes()).hasSize(10).containsOnly(5);
    assertThat(problem.functions()).filteredOn(Table.class::isInstance).hasSize(18);
    assertThat(globals(problem))
        .hasSize(2)
        .allSatisfy(
            global -> {
              assertThat(global.arity()).isEqualTo(5);
              // Five equal values make ten equal pairs.
              assertThat(global.cost(new int[5])).isEqualTo(10_000);
            });
  }

  @Test
  void limitsAndValuesCoverTheirRanges() {
    List<Global> globals = globals(generators.generate("mixed-atmost", Map.of("globals", 100), 1));
    assertThat(globals.stream().map(g -> g.parameters().get("limit"))).containsOnly(0, 1, 2, 3);
    assertThat(globals.stream().map(g -> g.parameters().get("value"))).containsOnly(0, 1, 2, 3, 4);
  }

  @Test
  void theSeedDecides() {
    assertThat(scopes(1)).isEqualTo(scopes(1)).isNotEqualTo(scopes(2));
  }

  @Test
  void aScopeCannotExceedTheVariables() {
    assertThatThrownBy(() -> generators.generate("mixed-atmost", Map.of("n", 4), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("arity of 5");
  }

  private List<String> scopes(long seed) {
    return globals(generators.generate("mixed-atmost", Map.of(), seed)).stream()
        .map(global -> Arrays.toString(global.scope()) + global.parameters())
        .toList();
  }

  private static List<Global> globals(Problem problem) {
    return problem.functions().stream()
        .filter(Global.class::isInstance)
        .map(Global.class::cast)
        .toList();
  }
}
