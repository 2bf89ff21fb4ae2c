package org.dcopkit.globals.internal;

/** One if a sum equals a bound, else zero. */
final class UnequalSum extends Sum {
  /** The state of every sum from which the bound is out of reach. */
  private static final long CLEAR = Long.MIN_VALUE;

  private final long bound;

  UnequalSum(long[][] terms, long bound) {
    super(terms);
    this.bound = bound;
  }

  @Override
  Sum over(long[][] otherTerms) {
    return new UnequalSum(otherTerms, bound);
  }

  @Override
  long violationWithin(long least, long most) {
    return least == bound && most == bound ? 1 : 0;
  }

  @Override
  public long maximum() {
    return 1;
  }

  @Override
  public void moves(int position, long state, Moves moves) {
    if (state == CLEAR) {
      moves.add(ANY, CLEAR, 0);
      return;
    }
    for (int value = 0; value < terms[position].length; value++) {
      long sum = state + terms[position][value];
      boolean open =
          sum + leastFrom[position + 1] <= bound && bound <= sum + mostFrom[position + 1];
      moves.add(value, open ? sum : CLEAR, open && position == terms.length - 1 ? 1 : 0);
    }
  }
}
