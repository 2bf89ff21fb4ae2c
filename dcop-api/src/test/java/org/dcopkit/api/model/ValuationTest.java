package org.dcopkit.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class ValuationTest {
  @Provide
  Arbitrary<long[]> costs() {
    return Arbitraries.frequencyOf(
            Tuple.of(12, Arbitraries.longs().between(0, 4)),
            Tuple.of(1, Arbitraries.of(1L << 55, Costs.INFINITY)))
        .array(long[].class)
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<Score> scores() {
    return costs().map(Score::of);
  }

  @Property(seed = "1")
  void combiningIsAValuationStructure(
      @ForAll Valuation valuation,
      @ForAll("scores") Score first,
      @ForAll("scores") Score second,
      @ForAll("scores") Score third) {
    long a = valuation.cost(first);
    long b = valuation.cost(second);
    long c = valuation.cost(third);
    assertThat(valuation.combine(a, b)).isEqualTo(valuation.combine(b, a));
    assertThat(valuation.combine(valuation.combine(a, b), c))
        .isEqualTo(valuation.combine(a, valuation.combine(b, c)));
    assertThat(valuation.combine(a, 0)).isEqualTo(a);
    assertThat(valuation.combine(a, Costs.INFINITY)).isEqualTo(Costs.INFINITY);
    assertThat(valuation.combine(Math.min(a, b), c))
        .isLessThanOrEqualTo(valuation.combine(Math.max(a, b), c));
    assertThat(valuation.cost(first.plus(second))).isEqualTo(valuation.combine(a, b));
  }

  @Property(seed = "2")
  void eachCostsWhatItsNameSays(@ForAll("costs") long[] costs) {
    Score score = Score.of(costs);
    long worst = Arrays.stream(costs).max().orElse(0);
    assertThat(Valuation.MAX.cost(score)).isEqualTo(worst);
    assertThat(Valuation.LEXICOGRAPHIC.cost(score)).isEqualTo(worst);
    assertThat(Valuation.CLASSICAL.cost(score)).isEqualTo(worst == 0 ? 0 : Costs.INFINITY);
    assertThat(Valuation.ADDITIVE.cost(score))
        .isEqualTo(worst == Costs.INFINITY ? worst : Arrays.stream(costs).sum());
  }

  @Property(seed = "3")
  void comparingIsATotalOrderThatAddingKeeps(
      @ForAll Valuation valuation,
      @ForAll("scores") Score a,
      @ForAll("scores") Score b,
      @ForAll("scores") Score c) {
    int order = Integer.signum(valuation.compare(a, b));
    assertThat(Integer.signum(valuation.compare(b, a))).isEqualTo(-order);
    assertThat(valuation.compare(Score.ZERO, a)).isNotPositive();
    assertThat(valuation.compare(a, Score.of(Costs.INFINITY))).isNotPositive();
    assertThat(order * valuation.compare(a.plus(c), b.plus(c))).isNotNegative();
    if (order <= 0 && valuation.compare(b, c) <= 0) {
      assertThat(valuation.compare(a, c)).isNotPositive();
    }
  }

  @Property(seed = "4")
  void scoresCanBeAddedAndSubtracted(
      @ForAll("costs") long[] some, @ForAll("costs") long[] more, @ForAll("scores") Score c) {
    Score a = Score.of(some);
    Score b = Score.of(more);
    Score both = Score.of(LongStream.concat(Arrays.stream(more), Arrays.stream(some)).toArray());
    assertThat(a.plus(b)).isEqualTo(both).hasSameHashCodeAs(both);
    assertThat(a.minus(b).plus(c)).isEqualTo(a.plus(c.minus(b)));
    assertThat(a.plus(b.minus(a))).isEqualTo(b);
    assertThat(a.minus(a)).isEqualTo(Score.ZERO);
  }

  @Property(seed = "5")
  void theLexicographicOrderIsThatOfTheSortedCosts(
      @ForAll("costs") long[] some, @ForAll("costs") long[] more) {
    Score a = Score.of(some);
    Score b = Score.of(more);
    int order = Integer.signum(Arrays.compare(worstFirst(some), worstFirst(more)));
    boolean bothForbidden = a.worst() == Costs.INFINITY && b.worst() == Costs.INFINITY;
    assertThat(a.compareTo(b)).isEqualTo(order);
    assertThat(a.equals(b)).isEqualTo(order == 0);
    assertThat(Valuation.LEXICOGRAPHIC.compare(a, b)).isEqualTo(bothForbidden ? 0 : order);
  }

  private static long[] worstFirst(long[] costs) {
    return Arrays.stream(costs).filter(c -> c > 0).map(c -> -c).sorted().map(c -> -c).toArray();
  }
}
