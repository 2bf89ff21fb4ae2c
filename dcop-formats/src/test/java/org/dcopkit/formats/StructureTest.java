package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.cost;
import static org.dcopkit.formats.Texts.read;
import static org.dcopkit.formats.Texts.write;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Precedence;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Structure;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equivalent spellings show the same structure. */
class StructureTest {
  private static Problem times(int last, String constraint) {
    return read(
        "a.yaml",
        """
        format: dcop/1
        variables:
          a: {domain: {from: 2, to: %d}}
          b: {domain: {from: 0, to: %1$d}}
        constraints:
          - %s
        """
            .formatted(last, constraint));
  }

  private static Problem wide(String key, String text) {
    return read(
        "a.yaml",
        """
        format: dcop/1
        data: {risk: [9, 8, 5, 0]}
        variables:
          x: {for: i in range(20), domain: range(4)}
        constraints:
          - %s: "%s"
        """
            .formatted(key, text));
  }

  private static Structure only(Problem problem) {
    assertThat(problem.functions()).hasSize(1);
    return problem.functions().get(0).structure().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require: a + 5 <= b",
        "require: b - a > 4",
        "require: not b < a + 5",
        "require: 2 * b >= 2 * a + 9",
        "require: max(0, a + 5 - b) == 0",
        "require: (b - a) // 5 >= 1",
        "require: a / 10 + 0.5 <= b / 10",
        "expression: inf if a + 5 > b else 0"
      })
  void aPrecedence(String constraint) {
    for (int last : List.of(20, 3000)) {
      Precedence order = (Precedence) only(times(last, constraint));
      assertThat(order.before()).isZero();
      assertThat(order.tracker(new int[] {0, 7}).cost()).isZero();
      assertThat(order.tracker(new int[] {0, 6}).cost()).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require: a + 5 <= b or b + 3 <= a",
        "require: not (a < b + 3 and b < a + 5)",
        "require: not -3 < b - a < 5",
        "require: abs(b - a - 1) >= 4",
        "require: max(a, b) >= min(a + 5, b + 3)",
        "require: max(a + 5, b + 3) - min(a, b) >= 8",
        "require: (a + 5 <= b) + (b + 3 <= a) >= 1",
        "require: any([b - a >= 5, a - b >= 3])",
        "require: b not in range(a - 2, a + 5)",
        "require: b - a >= 5 if a <= b else a - b >= 3",
        "expression: inf if min(a + 5, b + 3) > max(a, b) else 0",
        "{global: no-overlap, scope: [a, b], durations: [5, 3], weight: inf}"
      })
  void aDisjunction(String constraint) {
    for (int last : List.of(20, 3000)) {
      Tasks tasks = (Tasks) only(times(last, constraint));
      assertThat(new long[] {tasks.duration(0), tasks.duration(1)}).containsExactly(5, 3);
      assertThat(new long[] {tasks.starts(0)[0], tasks.starts(1)[0]}).containsExactly(2, 0);
    }
  }

  @Test
  void aDisjunctionThatDependsOnChoicesShowsItsSums() {
    Problem problem =
        read(
            "a.yaml",
            """
            format: dcop/1
            data: {time: [3, 5]}
            variables:
              s: {for: i in range(2), domain: range(60)}
              m: {for: i in range(2), domain: range(2)}
            constraints:
              - require: m[0] != m[1] or s[0] + time[m[0]] <= s[1] or s[1] + time[m[1]] <= s[0]
            """);
    assertThat(((Sums) only(problem)).sums()).hasSizeGreaterThan(1);
    assertThat(problem.cost(new int[] {10, 14, 0, 0})).isZero();
    assertThat(problem.cost(new int[] {10, 14, 0, 1})).isZero();
    assertThat(problem.cost(new int[] {10, 14, 1, 1})).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aPenaltyOnALagIsMinimizedInTimeLinearInTheDomain() {
    CostFunction overlap =
        times(3000, "expression: 7 * max(0, min(a + 5, b + 3) - max(a, b))").functions().get(0);
    long[][] addends = {new long[2999], new long[3001]};
    assertThat(overlap.cheapMinimizer(1).orElseThrow().minimize(addends, 0, new long[2999]))
        .isLessThan(50_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          max(0, sum(x) - 30) ** 2 => 1
          abs(30 - sum(x)) ** 3 => 1
          3 * risk[min(3, sum(v == 2 for v in x))] => 1
          50 if any(v == 1 for v in x) else 0 => 1
          50 * (1 in list(x)) => 1
          50 * max(v == 1 for v in x) => 1
          -round(10 * math.log2(1 + sum(x))) => 1
          math.sqrt(sum(0.5 * v for v in x)) => 1
          sum(x) / 3 => 1
          100 // (1 + x.count(3)) => 1
          max(sum(x[:10]), sum(x[10:])) => 2
          max(sum(x[:10]), 1) / (1 + sum(x[10:])) => 2
          len(set(x)) => 4
          100 + 3 * sum(x) if sum(x) > 30 else sum(x) * sum(x) => 1
          sum(x[:10]) * sum(x[10:]) => 2
          64 * math.prod(1 - 0.5 * (v == 1) for v in x) => 20
          min((3 + i for i in range(20) if x[i] == 2), default=50) => 20
          0.5 * (max(x.count(v) for v in range(4)) - min(x.count(v) for v in range(4))) => 4
          """)
  void aFunctionOfSums(String cost, int sums) {
    Problem problem = wide("expression", cost);
    assertThat(((Sums) only(problem)).sums()).hasSize(sums);
    assertThat(problem.warnings()).isEmpty();
    assertThat(problem.scale().offset().signum() < 0).isEqualTo(cost.startsWith("-"));
    for (String format : List.of("dcop", "pydcop")) {
      Problem copy = read("copy", write(problem, format));
      assertThat(copy.functions().get(0).structure()).isPresent();
      Random random = new Random(1);
      for (int i = 0; i < 10; i++) {
        int[] values = random.ints(20, 0, 4).toArray();
        assertThat(cost(copy, values)).isEqualTo(cost(problem, values));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          abs(sum(x) - 30) <= 2 => Sums Sums
          sum(x) in (20, 30) => Sums
          len(set(x[:4])) == 4 => Packing
          sorted(x[:4]) == [0, 1, 2, 3] => Packing
          set(range(4)) == set(x[:4]) => Packing
          sorted(x[:4]) == [0, 1, 3, 2] => none
          max(x[0] + 1, x[1] + 2, x[2], x[3]) <= x[4] => Precedence Precedence Precedence Precedence
          sorted(x)[3] == 1 => none
          """)
  void aRequirement(String condition, String kinds) {
    assertThat(
            wide("require", condition).functions().stream()
                .map(f -> f.structure().map(s -> s.getClass().getSimpleName()).orElse("none"))
                .collect(Collectors.joining(" ")))
        .isEqualTo(kinds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          True => 1
          i // 10 == j // 10 => 2
          i < 9 => 36
          (i, j) != (19, 3) => 189
          """)
  void pairsThatAllDifferAreJoined(String filter, int functions) {
    String file =
        """
        format: dcop/1
        variables:
          x: {for: i in range(20), domain: range(20)}
        constraints:
          - {name: apart, for: "i in range(20), j in range(i)", if: "%s", require: "x[i] != x[j]"}
        """;
    Problem problem = read("a.yaml", file.formatted(filter));
    assertThat(problem.functions()).hasSize(functions);
    assertThat(problem.functionName(0)).hasValue(functions <= 2 ? "apart" : "apart[1,0]");
    int[] values = IntStream.range(0, 20).toArray();
    assertThat(cost(problem, values)).isEqualTo("0");
    values[19] = 3;
    assertThat(cost(problem, values)).isEqualTo(functions == 1 ? "inf" : "0");
    values[2] = 1;
    assertThat(cost(problem, values)).isEqualTo("inf");
  }

  @Test
  void aTallyInALoopIsASumForEachEntry() {
    String body =
        "load = [0, 0, 0, 5]\\nfor i, v in enumerate(x): load[v] += i\\nload[x[0]] -= 2\\nreturn max(load) - min(load)";
    Problem problem = wide("expression", body);
    assertThat(((Sums) only(problem)).sums()).hasSize(4);
    Random random = new Random(1);
    for (int draw = 0; draw < 20; draw++) {
      int[] values = random.ints(20, 0, 4).toArray();
      int[] load = {0, 0, 0, 5};
      IntStream.range(0, 20).forEach(i -> load[values[i]] += i);
      load[values[0]] -= 2;
      Arrays.sort(load);
      assertThat(cost(problem, values)).isEqualTo(Integer.toString(load[3] - load[0]));
    }
  }

  @Test
  void timesThatAreNoIntegersCountInTheirSteps() {
    String file =
        """
        format: dcop/1
        variables:
          h: {for: i in range(2), domain: "[t / 2 for t in range(99)]"}
        constraints:
          - require: h[0] + 1.5 <= h[1] or h[1] + 2 <= h[0]
        """;
    Tasks tasks = (Tasks) only(read("a.yaml", file));
    assertThat(new long[] {tasks.duration(0), tasks.duration(1)}).containsExactly(3, 4);
  }

  @Test
  void aViolationHasASize() {
    int[] tuple = new int[20];
    Arrays.fill(tuple, 1);
    assertThat(wide("require", "sum(x) in (12, 25)").functions().get(0).tracker(tuple).cost())
        .isEqualTo(-5);
    String either = "sum(x[:10]) <= 3 or sum(x[10:]) >= 14";
    assertThat(wide("require", either).functions().get(0).tracker(tuple).cost()).isEqualTo(-4);
  }
}
