package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The greatest amount of which the costs of some functions are all multiples. Costs are held as
 * decimals, so a third has lost its last digits; its continued fraction finds it again.
 */
record CostStep(long numerator, long denominator) {
  /** With fewer decimal places than these, every cost is taken as it stands. */
  private static final int FEWEST_ROUNDED_PLACES = 9;

  /** The error of a number that was kept to fifteen digits, relative to it. */
  private static final double RELATIVE_ERROR = 1e-14;

  /** The chance that a number which is no fraction is taken for one. */
  private static final double CHANCE = 1e-3;

  /** A numerator above this has nearly all the digits that a cost keeps. */
  private static final long FULL = 1_000_000_000_000L;

  private static final long MOST_DENOMINATOR = 1_000_000_000_000L;

  private static final List<Long> POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(Amounts.MOST_DECIMALS + 1).boxed().toList();

  /** Null if they have none that is worth counting in, as square roots do not. */
  static @Nullable CostStep of(List<StatedFunction> functions) {
    CostStep step = new CostStep(0, 1);
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (StatedFunction stated : functions) {
      int decimals = stated.scale().decimals();
      long lift = stated.scale().lift();
      CostFunction function = stated.function();
      if (function instanceof Computed computed) {
        long denominator = computed.formula().denominator();
        step = denominator == 0 ? null : step.with(new CostStep(1, denominator));
      } else if (!(function instanceof Table table) || seen.add(table.costs)) {
        long[] costs = costsOf(function);
        for (int i = 0; step != null && i < costs.length; i++) {
          step = costs[i] == INFINITY ? step : step.with(of(Math.abs(costs[i] - lift), decimals));
        }
      }
      if (step == null) {
        return null;
      }
    }
    return step.numerator == 0 ? new CostStep(1, 1) : step;
  }

  /** One unit of the last of so many decimal places. */
  static CostStep ofPlaces(int decimals) {
    return new CostStep(1, POWERS.get(decimals));
  }

  /** Whether its decimals end. */
  boolean isDecimal() {
    return POWERS.get(Amounts.MOST_DECIMALS) % denominator == 0;
  }

  private static long[] costsOf(CostFunction function) {
    if (function instanceof Table table) {
      return table.costs;
    } else if (function instanceof SparseTable sparse) {
      LongStream.Builder costs = LongStream.builder().add(sparse.defaultCost());
      sparse.forEachListed((tuple, cost) -> costs.add(cost));
      return costs.build().toArray();
    }
    // Of a function of any other kind, nothing is known but that its costs are whole units.
    return function instanceof Global global ? new long[] {global.weight()} : new long[] {0, 1};
  }

  private static @Nullable CostStep of(long units, int decimals) {
    long power = POWERS.get(decimals);
    long common = Costs.gcd(units, power);
    CostStep decimal = new CostStep(units / common, power / common);
    // Its last three places are zeros, which those of a rounded number seldom are.
    boolean isShort =
        decimals < FEWEST_ROUNDED_PLACES
            || units % POWERS.get(Math.max(3, decimals - FEWEST_ROUNDED_PLACES)) == 0;
    // But a large number has used up its digits before that.
    boolean isFull = decimal.denominator > 1000 && decimal.numerator > FULL;
    CostStep fraction =
        isShort && !isFull ? null : fraction((double) units / (double) power, 1 / (double) power);
    return fraction == null && isShort ? decimal : fraction;
  }

  /** The first convergent that is within the rounding of an amount, unless that is chance. */
  private static @Nullable CostStep fraction(double amount, double unit) {
    double error = unit + amount * RELATIVE_ERROR;
    double[] top = {0, 1};
    double[] bottom = {1, 0};
    for (double rest = amount; ; rest = 1 / (rest - Math.floor(rest))) {
      top = new double[] {top[1], Math.floor(rest) * top[1] + top[0]};
      bottom = new double[] {bottom[1], Math.floor(rest) * bottom[1] + bottom[0]};
      if (!(bottom[1] * bottom[1] * error < CHANCE)) {
        return null;
      } else if (Math.abs(amount - top[1] / bottom[1]) <= error) {
        CostStep fraction = new CostStep((long) top[1], (long) bottom[1]);
        // A decimal would have been held exactly, so this amount is meant to differ from it.
        return fraction.isDecimal() ? null : fraction;
      }
    }
  }

  private @Nullable CostStep with(@Nullable CostStep other) {
    if (other == null) {
      return null;
    }
    long multiple =
        Costs.multiply(denominator / Costs.gcd(denominator, other.denominator), other.denominator);
    return multiple > MOST_DENOMINATOR
        ? null
        : new CostStep(Costs.gcd(numerator, other.numerator), multiple);
  }
}
