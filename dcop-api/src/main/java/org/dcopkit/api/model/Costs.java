package org.dcopkit.api.model;

/** Arithmetic on internal costs: {@code long}s with an absorbing infinity. */
public final class Costs {
  /** The cost of what is forbidden. */
  public static final long INFINITY = Long.MAX_VALUE;

  /** No problem's finite costs add up to more, which leaves room for signed sums of shifts. */
  public static final long MAX_TOTAL = 1L << 61;

  private Costs() {}

  /** The saturating sum of two non-negative costs. */
  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? INFINITY : sum;
  }

  /** The sum of two costs of which either may be negative. */
  public static long addSigned(long a, long b) {
    return a == INFINITY || b == INFINITY ? INFINITY : a + b;
  }

  /** What is left of an allowance: all of an infinite one, and never less than zero. */
  public static long remainder(long allowance, long spent) {
    if (spent >= allowance) {
      return 0;
    }
    return allowance == INFINITY ? INFINITY : allowance - spent;
  }

  /** The saturating product of two non-negative numbers; zero times infinity is zero. */
  public static long multiply(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? INFINITY : product;
  }

  /** The least of the costs, or infinity if there is none. */
  public static long min(long[] costs) {
    long least = INFINITY;
    for (long cost : costs) {
      least = Math.min(least, cost);
    }
    return least;
  }

  /** The first index of the least of one or more costs. */
  public static int argMin(long[] costs) {
    int best = 0;
    for (int i = 1; i < costs.length; i++) {
      if (costs[i] < costs[best]) {
        best = i;
      }
    }
    return best;
  }

  /** The greatest common divisor, which is never negative: the step that both are multiples of. */
  public static long gcd(long a, long b) {
    return b == 0 || a == 1 ? Math.abs(a) : gcd(Math.abs(b), a % b);
  }
}
