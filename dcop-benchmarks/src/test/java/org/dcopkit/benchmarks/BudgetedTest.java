package org.dcopkit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetedTest {
  @ParameterizedTest
  @CsvSource({"1,20,19", "2,20,22", "3,10,9", "4,10,11"})
  void eachSettingHasItsSize(int setting, int variables, int links) {
    Problem problem =
        Generators.load(getClass().getClassLoader())
            .generate("budgeted", Map.of("setting", setting, "private", 0.5), 1);
    assertThat(problem.functions()).hasSize(links);
    assertThat(problem.budgets())
        .hasSize(variables)
        .allMatch(budget -> budget.usage().size() <= 4)
        .filteredOn(Budget::isPrivate)
        .hasSize(variables / 2);
  }
}
