package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.formats.Texts.FILES;
import static org.dcopkit.formats.Texts.cost;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;
import static org.dcopkit.formats.Texts.write;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.model.BudgetBuilder;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  @Property(tries = 200, seed = "1")
  void theNativeFormatKeepsEverything(@ForAll long seed, @ForAll boolean json) {
    Problem problem = RandomProblem.of(seed);
    StringWriter out = new StringWriter();
    assertThat(FILES.write(problem, json ? "json" : "yaml", out)).isEmpty();
    Problem copy = read("copy", out.toString());
    assertThat(costs(copy)).isEqualTo(costs(problem));
    assertThat(copy.variables()).hasToString(problem.variables().toString());
    assertThat(copy.name()).isEqualTo(problem.name());
    assertThat(copy.valuation()).isEqualTo(problem.valuation());
    assertThat(globals(copy)).isEqualTo(globals(problem));
  }

  @Property(tries = 300, seed = "1")
  void cfnKeepsEveryCost(@ForAll long seed) {
    Problem problem = RandomProblem.of(seed);
    assertThat(costs(read("copy", write(problem, "cfn")))).isEqualTo(costs(problem));
  }

  @Property(tries = 300, seed = "1")
  void wcspKeepsEveryCostOnceItIsScaledBack(@ForAll long seed) {
    Problem problem = RandomProblem.of(seed);
    Stream<String> costs =
        costs(read("copy", write(problem, "wcsp"))).stream()
            .map(
                cost ->
                    cost.equals("inf")
                        ? cost
                        : problem.scale().toUser(Long.parseLong(cost)).toPlainString());
    assertThat(costs).isEqualTo(costs(problem));
  }

  @Property(tries = 400, seed = "1")
  void xcspAndPydcopKeepEveryCostBelowTheBoundAndTheOwners(
      @ForAll long seed, @ForAll boolean xcsp) {
    Problem problem = RandomProblem.of(seed);
    StringWriter out = new StringWriter();
    List<String> lost = FILES.write(problem, xcsp ? "xcsp" : "pydcop", out);
    Problem copy = read("copy", out.toString());
    boolean unbounded = lost.stream().anyMatch(loss -> loss.startsWith("the bound is left out"));
    Stream<String> costs =
        costs(copy).stream().map(cost -> unbounded && isBeyond(cost, problem) ? "inf" : cost);
    assertThat(costs).isEqualTo(costs(problem));
    assertThat(owners(copy)).isEqualTo(owners(problem));
  }

  @Test
  void globalsAreKeptWhereTheTargetHasThem() {
    Problem problem = read("a.json", Samples.ALL.get("native.json"));
    assertThat(globals(read("copy", write(problem, "xcsp")))).containsExactly("linear");
    for (String name : List.of("network.wcsp", "network.cfn")) {
      problem = read(name, Samples.ALL.get(name).replaceAll("sack.*", ""));
      for (String format : List.of("wcsp", "cfn")) {
        assertThat(globals(read("copy", write(problem, format))))
            .isNotEmpty()
            .isEqualTo(globals(problem));
      }
    }
  }

  @Test
  void lossesAreNamed() {
    Problem problem = read("a.yaml", Samples.ALL.get("native.yaml"));
    assertThat(FILES.write(problem, "wcsp", new StringWriter()))
        .contains(
            "private budgets are no longer private",
            "agents are left out: each variable becomes its own",
            "values are replaced by their indices",
            "costs are rescaled: a total T in this file stands for -1 + T / 100");
    assertThat(FILES.write(problem, "xcsp", new StringWriter()))
        .contains(
            "soft-gcc is written as tables",
            "some variables are renamed, such as 'salle à manger' to 'salle_à_manger'");
  }

  @Test
  void aFileIsReplacedWholeOrNotAtAll(@TempDir Path folder) throws IOException {
    Problem problem = read("a.wcsp", Samples.ALL.get("network.wcsp"));
    for (String name : List.of("a.wcsp.xz", "a.json.gz")) {
      FILES.write(problem, folder.resolve(name));
      assertThat(costs(FILES.read(folder.resolve(name)))).isEqualTo(costs(problem));
    }
    ProblemBuilder wide = Problem.builder("wide");
    BudgetBuilder budget = wide.budget(wide.variable("x", Domain.range(0, 1)), 3);
    IntStream.range(0, 40)
        .forEach(i -> budget.cost(wide.variable("x" + i, Domain.range(0, 1)), v -> v));
    Path file = Files.writeString(folder.resolve("kept.wcsp"), "before");
    assertThatThrownBy(() -> FILES.write(wide.build(), file))
        .hasMessageContainingAll("kept.wcsp: ", "needs a table");
    assertThat(file).hasContent("before");
    assertThat(folder.toFile().list()).containsOnly("a.wcsp.xz", "a.json.gz", "kept.wcsp");
    assertThatThrownBy(() -> FILES.write(problem, folder.resolve("a.wscp")))
        .hasMessageContaining("unknown format or extension 'wscp'");
  }

  private static boolean isBeyond(String cost, Problem problem) {
    return !cost.equals("inf")
        && problem.scale().toInternal(new BigDecimal(cost)) >= problem.limit();
  }

  private static List<Integer> owners(Problem problem) {
    return problem.variables().stream().map(v -> problem.agents().indexOf(v.agent())).toList();
  }

  private static List<String> globals(Problem problem) {
    return problem.functions().stream()
        .filter(Global.class::isInstance)
        .map(f -> ((Global) f).name())
        .toList();
  }
}
