package org.dcopkit.globals.internal;

/** One if a sum lies outside a band, else zero. */
final class StepSum extends Sum {
  /** The state of every sum whose violation is settled. */
  private static final long SETTLED = Long.MIN_VALUE;

  private final Band band;

  StepSum(long[][] terms, Band band) {
    super(terms);
    this.band = band;
  }

  @Override
  Sum over(long[][] otherTerms) {
    return new StepSum(otherTerms, band);
  }

  @Override
  long violationWithin(long least, long most) {
    return Long.signum(band.violation(least, most));
  }

  @Override
  public long maximum() {
    return 1;
  }

  @Override
  public void moves(int position, long state, Moves moves) {
    if (state == SETTLED) {
      moves.add(ANY, SETTLED, 0);
      return;
    }
    for (int value = 0; value < terms[position].length; value++) {
      long sum = state + terms[position][value];
      long least = sum + leastFrom[position + 1];
      long most = sum + mostFrom[position + 1];
      long violation = violationWithin(least, most);
      moves.add(value, violation > 0 || band.worst(least, most) == 0 ? SETTLED : sum, violation);
    }
  }
}
