package org.dcopkit.consistency.internal.dual;

import static org.dcopkit.api.model.Costs.INFINITY;

import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;
import org.dcopkit.consistency.internal.dual.DualMessage.Size;
import org.dcopkit.consistency.internal.dual.DualMessage.Verdict;

/** The root's part: it reports the bound, and has rounds played for as long as they raise it. */
final class Ascent {
  private static final int FIRST_ROUNDS = 2;
  private static final int MOST_ROUNDS_PER_TALLY = 16;

  /** A tally counts as progress if it closes this share of the gap. */
  private static final double WORTHWHILE = 0.002;

  /**
   * After so many tallies without progress the momentum is dropped, and after twice as many it
   * ends.
   */
  private static final int PATIENCE = 3;

  private final NodeContext context;
  private final Precision precision;

  /** No assignment costs this much unless it is forbidden. */
  private final long ceiling;

  private int roundsLeft;
  private int rounds;
  private int age;
  private long mark;
  private long last = -1;
  private int stalls;

  Ascent(Size size, int mostRounds, NodeContext context) {
    this.context = context;
    precision = Precision.of(size.maximum(), size.positions());
    ceiling = Costs.add(size.maximum(), 1);
    roundsLeft = mostRounds;
  }

  /** Rounds that take up the nodes' news, if there are any left. */
  Verdict resume(long limit) {
    return verdict(Verdict.NO_BOUND, limit, FIRST_ROUNDS);
  }

  /** Only passes on a limit. */
  Verdict tell(long limit) {
    return verdict(Verdict.NO_BOUND, limit, 0);
  }

  Verdict judge(long tallied, long limit) {
    long bound = precision.ceiling(tallied) >= ceiling ? INFINITY : tallied;
    long whole = precision.ceiling(bound);
    context.reportLowerBound(Math.min(whole, limit));
    // A limit is often one above a known solution.
    if (whole >= limit - 1) {
      return verdict(bound, limit, 0);
    }
    double gap =
        limit < ceiling
            ? (double) (limit - 1) * (double) precision.scale() - (double) mark
            : (double) mark;
    if ((double) (bound - mark) > WORTHWHILE * Math.max(gap, (double) precision.scale())) {
      mark = bound;
      stalls = 0;
    } else {
      stalls += bound == last ? PATIENCE : 1;
      age = stalls == PATIENCE ? 0 : age;
    }
    last = bound;
    return verdict(
        bound, limit, stalls >= 2 * PATIENCE ? 0 : Math.min(2 * rounds, MOST_ROUNDS_PER_TALLY));
  }

  private Verdict verdict(long bound, long limit, int wanted) {
    rounds = Math.min(wanted, roundsLeft);
    roundsLeft -= rounds;
    context.count("rounds", rounds);
    age += rounds;
    return new Verdict(precision, bound, limit, rounds, age - rounds);
  }
}
