package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dcopkit.algorithms.chains.ChainMessage.Claim;
import org.dcopkit.algorithms.internal.agents.LocalIndex;

/**
 * Decides which moves of one round an agent refuses. Each was priced as if it were the only one. So
 * the agent makes all that it has heard of in the order of their priorities, and refuses one of its
 * own if those before it have changed one of its variables, or have made it too dear.
 */
final class Arbiter {
  private static final Comparator<Claim> BY_PRIORITY = Comparator.comparingLong(Claim::priority);

  private final Energy energy;

  /** By local number, the last {@link #pass} in which a claim changed the variable. */
  private final long[] changedIn;

  private long pass;

  Arbiter(Energy energy) {
    this.energy = energy;
    changedIn = new long[energy.index.count()];
  }

  /**
   * The priorities of the refused ones among {@code own}.
   *
   * @param rivals the neighbours' claims, among which one may stand several times
   */
  List<Long> refusals(List<Claim> own, List<Claim> rivals) {
    pass++;
    own.sort(BY_PRIORITY);
    long last = own.get(own.size() - 1).priority();
    rivals.removeIf(claim -> claim.priority() >= last);
    rivals.sort(BY_PRIORITY);
    double[] alone = new double[own.size()];
    for (int i = 0; i < alone.length; i++) {
      // An agent searches alone before it has heard the last changes.
      Claim claim = own.get(i);
      alone[i] = claim.route().length == 1 ? claim.rise() : energy.apply(claim.changes());
      energy.undoTo(0);
    }
    List<Long> refused = new ArrayList<>();
    for (int i = 0, rival = 0; i < alone.length; i++) {
      Claim claim = own.get(i);
      for (; rival < rivals.size() && rivals.get(rival).priority() <= claim.priority(); rival++) {
        Claim other = rivals.get(rival);
        if (other.priority() < claim.priority() && isUntouched(other)) {
          foresee(other);
        }
      }
      int depth = energy.depth();
      if (isUntouched(claim) && energy.apply(claim.changes()) - alone[i] <= claim.slack()) {
        touch(claim);
      } else {
        energy.undoTo(depth);
        refused.add(claim.priority());
      }
    }
    energy.undoTo(0);
    return refused;
  }

  /** A rival that now violates more than it was priced with will be refused by its own agents. */
  private void foresee(Claim rival) {
    int depth = energy.depth();
    long violation = energy.violation;
    var unused = energy.apply(rival.changes());
    if (energy.violation - violation > Math.max(0, rival.violation())) {
      energy.undoTo(depth);
    } else {
      touch(rival);
    }
  }

  private boolean isUntouched(Claim claim) {
    for (int at = 0; at < claim.changes().length; at += 2) {
      int variable = energy.index.of(claim.changes()[at]);
      if (variable != LocalIndex.UNKNOWN && changedIn[variable] == pass) {
        return false;
      }
    }
    return true;
  }

  private void touch(Claim claim) {
    for (int at = 0; at < claim.changes().length; at += 2) {
      int variable = energy.index.of(claim.changes()[at]);
      if (variable != LocalIndex.UNKNOWN) {
        changedIn[variable] = pass;
      }
    }
  }
}
