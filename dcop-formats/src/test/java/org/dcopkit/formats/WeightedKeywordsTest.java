package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.cost;
import static org.dcopkit.formats.Texts.costs;
import static org.dcopkit.formats.Texts.read;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Tuples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * toulbar2's decomposable keywords, on four variables of three values, against their definitions.
 */
class WeightedKeywordsTest {
  private static final long TOP = 1000;

  private static void assertCosts(String keyword, ToLongFunction<int[]> cost) {
    Problem problem = read("a.wcsp", "p 4 3 1 " + TOP + "\n3 3 3 3\n4 0 1 2 3 -1 " + keyword);
    int[] tuple = new int[4];
    do {
      long expected = cost.applyAsLong(tuple);
      assertThat(cost(problem, tuple))
          .as("%s %s", keyword, Arrays.toString(tuple))
          .isEqualTo(expected >= TOP ? "inf" : "" + expected);
    } while (Tuples.next(tuple, problem.sizes()));
  }

  private static long count(int[] tuple, int from, int to, int value) {
    return Arrays.stream(tuple, from, to).filter(each -> each == value).count();
  }

  private static long outside(long count, int min, int max) {
    return Math.max(0, Math.max(min - count, count - max));
  }

  @ParameterizedTest
  @CsvSource({"hard, 0", "lin, 1", "quad, 2"})
  void eachMetricPricesAGap(String metric, int power) {
    LongUnaryOperator price =
        gap -> gap == 0 ? 0 : 7 * (long) Math.pow((double) Math.abs(gap), power);
    String head = " " + metric + " 7 ";
    ToLongFunction<int[]> same =
        t ->
            IntStream.range(0, 3)
                .mapToLong(v -> price.applyAsLong(count(t, 0, 2, v) - count(t, 2, 4, v)))
                .sum();
    assertCosts(
        "wamong" + head + "2 0 2 2 3",
        t -> price.applyAsLong(outside(4 - count(t, 0, 4, 1), 2, 3)));
    assertCosts(
        "wsum" + head + "< 4", t -> price.applyAsLong(outside(Arrays.stream(t).sum(), 0, 3)));
    assertCosts("wvarsum" + head + "==", t -> price.applyAsLong(t[0] + t[1] + t[2] - t[3]));
    assertCosts(
        "walldiff" + head,
        t ->
            IntStream.range(0, 3)
                .mapToLong(v -> price.applyAsLong(outside(count(t, 0, 4, v), 0, 1)))
                .sum());
    assertCosts(
        "wgcc" + head + "2 0 2 2 1 0 1",
        t ->
            price.applyAsLong(count(t, 0, 4, 0) - 2)
                + price.applyAsLong(outside(count(t, 0, 4, 1), 0, 1)));
    assertCosts("wsame" + head, same);
    assertCosts(
        "wsamegcc" + head + "1 2 0 0",
        t ->
            same.applyAsLong(t)
                + price.applyAsLong(count(t, 0, 2, 2))
                + price.applyAsLong(count(t, 2, 4, 2)));
    assertCosts(
        "woverlap" + head + ">= 2",
        t ->
            price.applyAsLong(
                IntStream.range(0, 2).filter(i -> t[i] == 0 || t[i] != t[i + 2]).count()));
  }

  @Test
  void theOthersHaveOneMeaning() {
    assertCosts("wvaramong hard 7 1 2", t -> count(t, 0, 3, 2) == t[3] ? 0 : 7);
    assertCosts(
        "clique 1 1 1 1 1 2 1 2 0", t -> count(t, 0, 2, 1) + Math.min(1, t[2]) > 1 ? TOP : 0);
    assertCosts("whdiverse 3 0 0 0 0", t -> count(t, 0, 4, 0) > 1 ? TOP : 0);
    // Zeros and then ones, at 2 for the change, 1 for each further one and 5 for never changing.
    assertCosts(
        "wregular 2 1 0 0 2 0 5 1 0 3 0 0 0 0 0 1 1 2 1 1 1 1",
        t ->
            count(t, 0, 4, 2) > 0 || t[0] > t[1] || t[1] > t[2] || t[2] > t[3]
                ? TOP
                : t[3] == 0 ? 5 : 1 + count(t, 0, 4, 1));
  }

  @Test
  void aWeightedAutomatonTakesItsBestRunWhenMaximizing() {
    Problem problem =
        read(
            "a.cfn",
            """
        {problem: {name: p, mustbe: >-99.0} variables: {x: 2} functions: {f: {scope: [x] type: wregular
          params: {nb_states: 2 starts: [[0 0.5]] ends: [[0 0] [1 -1]] transitions: [[0 0 0 1] [0 0 1 4] [0 1 1 -2]]}}}}
        """);
    assertThat(costs(problem)).containsExactly("3.5", "-2.5");
  }
}
