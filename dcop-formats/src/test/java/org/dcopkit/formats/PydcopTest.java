package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.formats.Texts.FILES;
import static org.dcopkit.formats.Texts.assertRefused;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PydcopTest {
  private static final String HEAD =
      """
      objective: min
      domains:
        switch: {values: [on, off]}
        level: {values: [1 .. 2]}
      variables:
        lamp: {domain: switch}
        fan: {domain: level}
      constraints:
      """;

  @TempDir Path folder;

  @Test
  void readsTablesFunctionsInputsAndOwners() {
    Problem problem =
        read(
            "a.yaml",
            HEAD.replace(
                    "{domain: level}", "{domain: level, cost_function: fan / 2, noise_level: 1}")
                + """
                  t:
                    type: extensional
                    variables: [fan, lamp]
                    default: 010
                    values: {1.5: 1 True | 2 off, .inf: 2 on}
                  f: {type: intention, function: heat * lamp}
                external_variables:
                  heat: {domain: level, initial_value: 2}
                distribution_hints: {must_host: {hall: [lamp]}}
                hosting_costs:
                  default: 0
                  attic: {default: 0, computations: {lamp: 0, fan: 0}}
                """);
    assertThat(costs(problem)).containsExactly("4", "inf", "8.5", "2.5");
    assertThat(problem.agents()).containsExactly("hall", "attic");
    assertThat(problem.warnings())
        .contains(
            "noise_level is ignored",
            "the value on is true, as in pyDcop; quote it to keep the word");
  }

  @Test
  void valuesHaveTheirYamlTypes() {
    Problem problem =
        read("a.yaml", HEAD.replace("[1 .. 2]", "['1', 1, y, 0x10, 1e3, 1.5e+1, 8:30, 1]"));
    assertThat(List.<Object>copyOf(problem.variables().get(1).domain().values()))
        .containsExactly("1", 1, "y", 16, "1e3", new BigDecimal("15"), 510);
  }

  @Test
  void aCostThatIsListedTwiceKeepsAllItsTuples() {
    Problem problem =
        read("a.yaml", HEAD + "  t: {type: extensional, variables: fan, values: {3: 1, 3: 2}}");
    assertThat(costs(problem)).containsOnly("3");
    assertThat(problem.warnings()).anyMatch(warning -> warning.contains("twice on line 9"));
  }

  @Test
  void errorsHaveFileLineAndCause() {
    assertRefused(
        "a.yaml", HEAD + "  f: {type: intension, function: fan}", 9, "did you mean 'intention'");
    assertRefused(
        "a.yaml",
        HEAD + "  f: {type: intention, function: lamp == 'on'}",
        9,
        "quote it in the domain");
    assertRefused(
        "a.yaml",
        HEAD + "  t: {type: extensional, variables: fan, values: {1: 3}}",
        9,
        "not in the domain");
    assertRefused(
        "a.yaml",
        HEAD + "  t: {type: extensional, variables: [fan, lamp], values: {1: 1}}",
        9,
        "needs 2 values");
  }

  @Test
  void aSourceFileIsReadOnlyFromTheProblemsFolderOrBelow() throws IOException {
    String code =
        "import math\nRATE = 3\n\ndef f(a):\n\t\"\"\"Cost.\"\"\"\n\treturn RATE * math.ceil(a / 2)\n";
    Path inner = Files.createDirectories(folder.resolve("problem/lib"));
    Files.writeString(inner.resolve("costs.py"), code);
    Files.writeString(inner.resolve("bad.py"), "def f(a):\n  return eval('1')\n");
    Path outside = Files.writeString(folder.resolve("outside.py"), code);
    Files.createSymbolicLink(inner.resolve("link.py"), outside);

    assertThat(costs(withSource("lib/costs.py"))).containsExactly("3", "6", "3", "6");
    for (String path : List.of("../outside.py", outside.toString(), "lib/link.py")) {
      assertThatThrownBy(() -> withSource(path))
          .hasMessageContainingAll("a.yaml:9: ", "outside the problem's folder");
    }
    assertThatThrownBy(() -> withSource("lib/bad.py"))
        .hasMessageContaining("a.yaml:9: lib/bad.py:2: 'eval' is not part");
    assertThatThrownBy(() -> withSource("absent.py")).hasMessageContaining("no such file");
  }

  private Problem withSource(String path) throws IOException {
    String text =
        HEAD + "  f: {type: intention, source: '" + path + "', function: source.f(fan + 1)}";
    return FILES.read(Files.writeString(folder.resolve("problem/a.yaml"), text));
  }
}
