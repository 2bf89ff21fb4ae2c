package org.dcopkit.algorithms.chains;

import java.util.random.RandomGenerator;
import org.dcopkit.algorithms.chains.ChainMessage.Plan;
import org.dcopkit.algorithms.chains.ChainMessage.Tally;

/**
 * Chooses how many hops the chains of a round may take. A round without chains takes one hop, and
 * one with them several. Each kind gets a share of the effort by the moves that it has brought of
 * late.
 */
final class Reach {
  static final int LONGEST = 6;

  /** The least share of the effort, or of an agent's trials, that either kind of move keeps. */
  private static final double LEAST_SHARE = 0.1;

  /** The share of the rounds with chains that try a longer reach than seems to pay. */
  private static final double EXPLORING = 0.15;

  /** A move is worth so much more for each hop that it takes, since no short one can replace it. */
  private static final double WORTH_OF_A_HOP = 3;

  /** What is left of a yield after each round that measures it. */
  private static final double MEMORY = 0.9;

  /** The share of the effort that rounds with chains get while no chain has left an agent. */
  private static final double PROBING = 0.03;

  /** A yield below this is as good as none. */
  private static final double NEGLIGIBLE = 0.01;

  /** The trials of a round take as long as the messages of so many hops. */
  private static final double HOPS_OF_TRIALS = 6;

  private final RandomGenerator random;

  /** By the number of hops, the moves in a round that allows so many and tries nothing else. */
  private final double[] yields = new double[LONGEST + 1];

  /** The effort that rounds with chains have had less than their share. */
  private double credit;

  /** Whether a chain has ever left an agent, which takes a hard constraint between two. */
  private boolean hasChains;

  Reach(RandomGenerator random) {
    this.random = random;
  }

  void observe(Plan played, Tally tally) {
    credit = !hasChains && tally.sent() > 0 ? 0 : credit;
    hasChains |= tally.sent() > 0;
    for (int hops = 0; hops <= played.reach(); hops++) {
      double trials = hops == 0 ? played.alone() : 1 - played.alone();
      yields[hops] = MEMORY * yields[hops] + (1 - MEMORY) * (double) tally.made()[hops] / trials;
    }
  }

  int next() {
    int best = 1;
    for (int reach = 2; reach <= LONGEST; reach++) {
      best = worth(reach) / effort(reach) > worth(best) / effort(best) ? reach : best;
    }
    int reach = credit < 0 ? 0 : best;
    if (reach > 0 && hasChains && worth(best) < NEGLIGIBLE) {
      // Where no chain succeeds, it may take a long one to keep the constraints.
      reach = random.nextInt(1, LONGEST + 1);
    } else if (reach > 0 && random.nextDouble() < EXPLORING) {
      reach = Math.min(LONGEST, best + 1);
    }
    double share = hasChains ? share(worth(best) * effort(0) / effort(best)) : PROBING;
    credit += (share - (reach == 0 ? 0 : 1)) * effort(reach);
    return reach;
  }

  /** The share of an agent's trials that should stay with its own variables. */
  double alone(int reach) {
    return reach == 0 ? 1 : 1 - share(worth(reach));
  }

  private double share(double ofChains) {
    double share = (NEGLIGIBLE + ofChains) / (2 * NEGLIGIBLE + ofChains + yields[0]);
    return Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share));
  }

  private double worth(int reach) {
    double worth = 0;
    for (int hops = 1; hops <= reach; hops++) {
      worth += yields[hops] * (1 + WORTH_OF_A_HOP * hops);
    }
    return worth;
  }

  private static double effort(int reach) {
    return hops(reach) + HOPS_OF_TRIALS;
  }

  /** Out and back, and one each for claims, vetoes and changes. */
  static int hops(int reach) {
    return reach == 0 ? 1 : 2 * reach + 3;
  }
}
