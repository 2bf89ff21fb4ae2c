package org.dcopkit.globals.internal;

/** How far a sum lies outside a band. */
class BandedSum extends Sum {
  final Band band;

  BandedSum(long[][] terms, Band band) {
    super(terms);
    this.band = band;
  }

  @Override
  final Sum over(long[][] otherTerms) {
    return new BandedSum(otherTerms, band);
  }

  @Override
  final long violationWithin(long least, long most) {
    return band.violation(least, most);
  }

  @Override
  public final long maximum() {
    return band.worst(leastFrom[0], mostFrom[0]);
  }

  /**
   * The state is the sum so far. A violation is paid as soon as it is certain, and the sum is moved
   * back to the edge of the band; sums that can no longer leave the band share one state.
   */
  @Override
  public final void moves(int position, long state, Moves moves) {
    long least = leastFrom[position + 1];
    long most = mostFrom[position + 1];
    for (int value = 0; value < terms[position].length; value++) {
      long sum = state + terms[position][value];
      long next = Math.max(band.min() - most, Math.min(band.max() - least, sum));
      boolean safe = next + least >= band.min() && next + most <= band.max();
      moves.add(value, safe ? band.min() - least : next, band.violation(sum + least, sum + most));
    }
  }
}
