package org.dcopkit.benchmarks.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.testkit.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplicationClassesTest {
  private static long count(Problem problem, int arity) {
    return problem.functions().stream()
        .filter(f -> f instanceof Table && f.arity() == arity)
        .count();
  }

  private static List<Long> weights(Problem problem) {
    return problem.functions().stream()
        .filter(Global.class::isInstance)
        .map(f -> ((Global) f).weight())
        .toList();
  }

  private static String text(String name, Map<String, ?> options, long seed) {
    StringWriter out = new StringWriter();
    ProblemFiles.load(Problem.class.getClassLoader())
        .write(StandardClassesTest.GENERATORS.generate(name, options, seed), "json", out);
    return out.toString().replace(name + "-" + seed, "");
  }

  private static Problem generate(String name, String options) {
    return StandardClassesTest.generate(name, options);
  }

  @ParameterizedTest
  @CsvSource({
    "sparse, 120, 10, 120, 714, 714, 0",
    "dense, 70, 10, 70, 1449, 1449, 0",
    "large, 10000, 5, 10000, 30000, 30000, 0",
    "hubs, 150, 10, 150, 590, 590, 0",
    "weighted-colouring, 300, 3, 300, 1200, 1200, 0",
    "spins, 1600, 2, 1600, 3120, 3120, 0",
    "facilities, 140, 40, 140, 4000, 4000, 0",
    "auction, 400, 2, 400, 5500, 7200, 0",
    "roster, 224, 4, 16, 0, 0, 46",
    "tasks, 80, 10, 80, 0, 0, 10",
    "satellites, 250, 5, 250, 3300, 4100, 8"
  })
  void defaultsHaveTheDocumentedSizes(
      String name, int variables, int values, int agents, long fewest, long most, int globals) {
    Problem problem = StandardClassesTest.GENERATORS.generate(name, Map.of(), 1);
    assertThat(problem.variables()).hasSize(variables);
    assertThat(Arrays.stream(problem.sizes()).max()).hasValue(values);
    assertThat(problem.agents()).hasSize(agents);
    assertThat(count(problem, 2)).isBetween(fewest, most);
    assertThat(weights(problem)).hasSize(globals);
  }

  @ParameterizedTest
  @CsvSource({
    "large, n",
    "spins, side",
    "facilities, sites",
    "auction, bids",
    "office-meetings, meetings",
    "roster, days",
    "tasks, tasks",
    "satellites, requests"
  })
  void aSeedStandsForOneProblem(String name, String size) {
    Map<String, Integer> options = Map.of(size, 6);
    assertThat(text(name, options, 1))
        .isEqualTo(text(name, options, 1))
        .isNotEqualTo(text(name, options, 2));
  }

  @Test
  void aPresetIsItsBaseWithOtherDefaults() {
    assertThat(text("hubs", Map.of("n", 9), 3))
        .isEqualTo(text("scale-free", Map.of("n", 9, "m", 4), 3));
  }

  @Test
  void aCustomerNeedsItsSiteOpen() {
    Problem problem = generate("facilities", "sites=3 customers=2");
    Oracle.forEachAssignment(
        problem,
        v -> assertThat(problem.cost(v) != INFINITY).isEqualTo(v[v[3]] == 1 && v[v[4]] == 1));
  }

  @Test
  void fiveGoodsServeAtMostTwoBids() {
    Problem problem = generate("auction", "bids=8 goods=5");
    Oracle.forEachAssignment(
        problem,
        accepted -> {
          int count = Arrays.stream(accepted).sum();
          if (count != 2) {
            assertThat(problem.cost(accepted) != INFINITY).isEqualTo(count < 2);
          }
        });
    assertThat(Oracle.optimum(problem)).isLessThan(problem.cost(new int[8]));
  }

  @Test
  void copiesAgreeAndNobodyAttendsTwoMeetings() {
    Problem problem = generate("office-meetings", "people=5 meetings=2 slots=2");
    Oracle.forEachAssignment(
        problem,
        slots -> {
          Map<String, Integer> held = new HashMap<>();
          Set<String> busy = new HashSet<>();
          boolean allowed = true;
          for (Variable<?> copy : problem.variables()) {
            int slot = slots[copy.index()];
            allowed &= held.computeIfAbsent(copy.name().substring(0, 2), unused -> slot) == slot;
            allowed &= slot == 2 || busy.add(copy.agent() + "@" + slot);
          }
          assertThat(problem.cost(slots) != INFINITY).isEqualTo(allowed);
        });
  }

  @Test
  void noShiftStartsEarlierThanTheDayBefore() {
    Problem problem = generate("roster", "nurses=1 days=4");
    Oracle.forEachAssignment(
        problem,
        shifts ->
            assertThat(problem.cost(shifts) == INFINITY)
                .isEqualTo(
                    IntStream.range(1, 4)
                        .anyMatch(d -> shifts[d] < shifts[d - 1] && shifts[d - 1] < 3)));
  }

  @Test
  void capacitiesAreHard() {
    Problem problem = generate("tasks", "tasks=6 robots=2 capacity=1.2");
    assertThat(weights(problem)).containsExactly(INFINITY, INFINITY);
    assertThat(problem.cost(new int[6])).isEqualTo(INFINITY);
    assertThat(Oracle.optimum(problem)).isLessThan(INFINITY);
  }

  @ParameterizedTest
  @CsvSource({
    "horizon=10 memory=100, 1",
    "horizon=1000000 memory=0, 0",
    "horizon=1000000 memory=100, 3"
  })
  void clashesAndMemoryLimitWhatASatelliteServes(String options, int most) {
    Problem problem = generate("satellites", "requests=3 satellites=1 windows=2 " + options);
    Oracle.forEachAssignment(
        problem,
        windows ->
            assertThat(problem.cost(windows) != INFINITY)
                .isEqualTo(Arrays.stream(windows).filter(w -> w < 2).count() <= most));
  }
}
