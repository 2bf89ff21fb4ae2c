package org.dcopkit.globals.flow;

/** A 128-bit integer. Costs fill a {@code long}, so path lengths and potentials need more. */
record Wide(long high, long low) implements Comparable<Wide> {
  static final Wide ZERO = new Wide(0, 0);
  static final Wide UNREACHED = new Wide(Long.MAX_VALUE, 0);

  Wide plus(long addend) {
    long sum = low + addend;
    long carry = ((low & addend) | ((low | addend) & ~sum)) >>> 63;
    return new Wide(high + (addend >> 63) + carry, sum);
  }

  Wide minus(Wide other) {
    long borrow = Long.compareUnsigned(low, other.low) < 0 ? 1 : 0;
    return new Wide(high - other.high - borrow, low - other.low);
  }

  Wide negated() {
    return ZERO.minus(this);
  }

  boolean isBelow(Wide other) {
    return high == other.high
        ? low + Long.MIN_VALUE < other.low + Long.MIN_VALUE
        : high < other.high;
  }

  @Override
  public int compareTo(Wide other) {
    return high == other.high
        ? Long.compareUnsigned(low, other.low)
        : Long.compare(high, other.high);
  }
}
