package org.dcopkit.globals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.globals.Globals.Bound;
import org.dcopkit.globals.Globals.Transition;
import org.dcopkit.globals.internal.Linear;
import org.dcopkit.globals.internal.SoftAllDifferent;
import org.dcopkit.globals.internal.SoftGcc;
import org.dcopkit.globals.internal.SoftSame;
import org.junit.jupiter.api.Test;

/** What each global means, on cases worked out from its definition, and what it refuses. */
class GlobalsTest {
  private final ProblemBuilder builder = Problem.builder("test");
  private final Globals globals = Globals.of(builder);

  @Test
  void allDifferentCountsChangesOrPairsAcrossUnlikeDomains() {
    List<Variable<String>> scope = letters("abz", "ba", "zca", "azb");
    globals.allDifferent(scope);
    globals.weight(10).allDifferent(scope, Violation.DEC);
    globals.hard().allDifferent(scope, Violation.VAR, List.of("z", "unheard"));
    assertThat(costs("aaaa")).containsExactly(3, 60, INFINITY);
    assertThat(costs("bbcb")).containsExactly(2, 30, INFINITY);
    assertThat(costs("zazz")).containsExactly(2, 30, 0);
    assertThat(costs("abcz")).containsExactly(0, 0, 0);
  }

  @Test
  void numbersOfDifferentTypesAreOneValue() {
    builder.global(
        new SoftAllDifferent(),
        List.of(builder.variable("x", Domain.of(2, 1)), builder.variable("y", Domain.of(1.0, 2.0))),
        1,
        Map.of());
    assertThat(builder.build().cost(new int[] {0, 1})).isEqualTo(1);
    assertThat(builder.build().cost(new int[] {0, 0})).isZero();
  }

  @Test
  void atMostAndAmongCountUsesOutOfBounds() {
    List<Variable<String>> scope = letters("abc", "cab", "ac", "bc");
    globals.atMost(scope, "a", 1);
    globals.among(scope, List.of("a", "b", "unheard"), 2, 3);
    assertThat(costs("aaab")).containsExactly(2, 1);
    assertThat(costs("cccc")).containsExactly(0, 2);
    assertThat(costs("accb")).containsExactly(0, 0);
  }

  @Test
  void cardinalityTakesTheGreaterOrTheSumOfShortageAndExcess() {
    List<Variable<String>> scope = letters("abc", "abc", "abc", "abc");
    List<Bound<String>> plain = List.of(new Bound<>("a", 0, 1), new Bound<>("b", 2, 3));
    globals.cardinality(scope, Violation.VAR, plain);
    globals.cardinality(scope, Violation.DEC, plain);
    globals.cardinality(
        scope,
        Violation.DEC,
        List.of(new Bound<>("a", 0, 1, 0, 10), new Bound<>("unheard", 1, 1, 100, 0)));
    assertThat(costs("aaaa")).containsExactly(3, 5, 130);
    assertThat(costs("aacc")).containsExactly(2, 3, 110);
    assertThat(costs("bbcc")).containsExactly(0, 0, 100);
  }

  @Test
  void sameCountsTheValuesLeftUnmatched() {
    List<Variable<String>> scope = letters("abc", "abc", "abc", "cba", "cba", "cba");
    globals.same(scope.subList(0, 3), scope.subList(3, 6));
    assertThat(costs("aabbaa")).containsExactly(0);
    assertThat(costs("aababb")).containsExactly(1);
    assertThat(costs("aaabcb")).containsExactly(3);
  }

  @Test
  void regularCountsReplacementsAndForbidsALengthWithoutWords() {
    List<Variable<String>> scope = letters("ab", "ba", "abc", "ab");
    List<Transition<String>> alternate =
        List.of(new Transition<>(7, "a", 900), new Transition<>(900, "b", 7));
    globals.regular(scope, List.of(7), List.of(7), alternate);
    globals.regular(scope, List.of(7, 900), List.of(7, 900), alternate);
    globals.regular(scope, List.of(7), List.of(900), alternate);
    assertThat(costs("abab")).containsExactly(0, 0, INFINITY);
    assertThat(costs("baca")).containsExactly(4, 1, INFINITY);
  }

  @Test
  void linearMeasuresTheDistanceToTheNearestSumThatHolds() {
    List<Variable<Integer>> scope =
        List.of(builder.variable("x", Domain.range(-1, 3)), builder.variable("y", Domain.of(5, 1)));
    for (Relation relation : Relation.values()) {
      globals.linear(scope, new long[] {3, -1}, relation, 4);
    }
    globals.linear(scope, new long[][] {{0, 0, 0, 0, 9}, {0, -2}}, Relation.LE, 0);
    assertThat(costs(4, 0)).containsExactly(0, 1, 0, 1, 0, 1, 9);
    assertThat(costs(4, 1)).containsExactly(4, 5, 0, 0, 4, 0, 7);
    assertThat(costs(0, 0)).containsExactly(0, 0, 12, 13, 12, 0, 0);
  }

  @Test
  void anEmptyScopeIsAConstant() {
    List<Variable<Integer>> none = List.of();
    globals.allDifferent(none);
    globals.among(none, List.of(1), 2, 3);
    globals.cardinality(none, Violation.VAR, List.of(new Bound<>(1, 3, 3)));
    globals.same(none, none);
    globals.regular(none, List.of(0), List.of(0), List.of());
    globals.linear(none, new long[0], Relation.GE, 5);
    assertThat(costs()).containsExactly(0, 2, 3, 0, 0, 5);
  }

  @Test
  void badParametersAreRefusedWithTheirCause() {
    List<Variable<String>> scope = letters("ab", "ab", "ab");
    Bound<String> once = new Bound<>("a", 1, 1);
    refused(() -> globals.atMost(scope, "z", 1), "has the value 'z'");
    refused(() -> globals.atMost(scope, "a", -1), "'limit' must be an integer from 0");
    refused(() -> globals.among(scope, List.of("a"), 2, 1), "above 'max'");
    refused(() -> globals.cardinality(scope, Violation.DEC, List.of(once, once)), "'a' twice");
    refused(
        () -> globals.cardinality(scope, Violation.VAR, List.of(new Bound<>("a", 1, 1, 2, 1))),
        "need the measure dec");
    refused(
        () ->
            globals.cardinality(scope, Violation.DEC, List.of(new Bound<>("a", 9, 9, 1L << 60, 1))),
        "2^61");
    refused(
        () -> builder.global(new SoftGcc(), scope, 1, Map.of("bounds", List.of(Map.of("mn", 1)))),
        "did you mean 'min'?");
    refused(() -> globals.same(scope.subList(0, 1), List.of()), "equally long");
    refused(() -> builder.global(new SoftSame(), scope, 1, Map.of()), "two equal halves");
    refused(
        () -> globals.regular(scope, List.of(0), List.of(0), List.of(new Transition<>(-1, "a", 0))),
        "'transitions' must be");
    refused(() -> globals.linear(scope, new long[][] {{1, 2}}, Relation.LE, 0), "scope of 3");
    refused(() -> globals.linear(scope, new long[3][1], Relation.LE, 0), "domain of 2 values");
    refused(() -> globals.linear(scope, new long[3][2], Relation.LE, Long.MIN_VALUE), "2^61");
    refused(
        () ->
            builder.global(
                new Linear(),
                scope,
                1,
                Map.of("coefficients", List.of(1, 1, 1), "relation", "le", "bound", 1)),
        "need integer values, not 'a'");
    List<Variable<Integer>> big = List.of(builder.variable("big", Domain.of(4)));
    refused(() -> globals.linear(big, new long[] {1L << 62}, Relation.LE, 0), "2^61");
    assertThat(builder.build().functions()).isEmpty();
  }

  private static void refused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }

  private List<Variable<String>> letters(String... domains) {
    return IntStream.range(0, domains.length)
        .mapToObj(i -> builder.variable("x" + i, Domain.<String>of(List.of(domains[i].split("")))))
        .toList();
  }

  private long[] costs(String word) {
    return costs(
        builder.build().variables().stream()
            .mapToInt(v -> v.domain().indexOf(String.valueOf(word.charAt(v.index()))))
            .toArray());
  }

  private long[] costs(int... indices) {
    return builder.build().functions().stream().mapToLong(f -> f.costIn(indices)).toArray();
  }
}
