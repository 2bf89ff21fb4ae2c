package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.assertRefused;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;
import static org.dcopkit.formats.Texts.write;

import java.util.List;
import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;

class NativeTest {
  private static final String HEAD =
      """
      format: dcop/1
      domains:
        day: [mon, no]
        level: {from: 1, to: 2}
      variables:
        a: {domain: day, agent: north}
        b: {domain: level}
      constraints:
      """;

  @Test
  void readsTablesBudgetsAndTheBoundAndWritesThemBack() {
    Problem problem =
        read(
            "a.yaml",
            HEAD
                + """
                  - {name: dense, scope: [a, b], costs: [[inf, -1], [4, 9]]}
                  - scope: [b, a]
                    default: 1
                    tuples: [[1, no, 2.5]]
                forbid-from: 10
                budgets:
                  - {variable: a, limit: 3, private: true, usage: [{scope: [b], costs: [3, -1]}]}
                """);
    assertThat(costs(problem)).containsExactly("inf", "0", "6.5", "inf");
    for (String extension : List.of("yaml", "json")) {
      Problem copy = read("copy." + extension, write(problem, extension));
      assertThat(costs(copy)).isEqualTo(costs(problem));
      assertThat(copy.variables()).isEqualTo(problem.variables());
      assertThat(copy.functionName(0)).contains("dense");
      assertThat(copy.budgets().get(0).isPrivate()).isTrue();
    }
  }

  @Test
  void errorsHaveFileLineAndCause() {
    assertRefused("a.yaml", HEAD + "- {scope: [a], cost: [1, 2]}", 9, "did you mean 'costs'");
    assertRefused("a.yaml", HEAD + "- scope: [a]\n  scope: [b]", 10, "duplicate key 'scope'");
    assertRefused("a.yaml", HEAD + "- scope: [a]\n  tuples: [[wed, 1]]", 10, "not in the domain");
    assertRefused("a.yaml", HEAD + "- scope: [a, b]\n  costs:\n  - [1, 2]\n  - [3]", 12, "shape");
    assertRefused("a.yaml", HEAD + "- {scope: [a], costs: [1,", 9, "ends too early");
    assertRefused("a.json", "{\"format\":\n\"dcop/1\", \"va", 2, "ends too early");
  }
}
