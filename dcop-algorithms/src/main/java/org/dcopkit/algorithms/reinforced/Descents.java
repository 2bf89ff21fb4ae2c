package org.dcopkit.algorithms.reinforced;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import org.dcopkit.algorithms.reinforced.ReinforcedMessage.Plan;
import org.dcopkit.algorithms.reinforced.ReinforcedMessage.Tally;
import org.dcopkit.algorithms.reinforced.ReinforcedMessage.Verdict;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;

/**
 * The root's part: it keeps the best cost, and raises the reinforcement until the variables freeze.
 */
final class Descents {
  /** From 1 on beliefs grow without end, so a descent that has not frozen by here never will. */
  private static final float MOST_REINFORCEMENT = 1.2f;

  /** The variables count as frozen below this part of their most moves, for so many periods. */
  private static final float FROZEN = 0.02f;

  private static final int FROZEN_PERIODS = 2;

  /** Past the expected freezing point the slope grows by this factor in each period. */
  private static final float HASTE = 1.05f;

  private final LocalView view;
  private final NodeContext context;
  private final Restarts restarts;

  /** The plans of the periods that are still to be judged. */
  private final Deque<Plan> pending = new ArrayDeque<>();

  private Restarts.Ramp ramp = Restarts.FIRST;
  private float slope = ramp.slope();
  private long period;
  private long best = INFINITY;
  private int mostMoves;
  private int frozen;

  Descents(LocalView view, NodeContext context, int window) {
    this.view = view;
    this.context = context;
    restarts = new Restarts(view.nodeCount(), context.random());
    for (int early = 0; early < window; early++) {
      pending.add(first(early));
    }
  }

  /** The plan of a period that begins before any verdict. */
  static Plan first(int period) {
    return Restarts.FIRST.start().raisedBy(period * Restarts.FIRST.slope());
  }

  Verdict judge(Tally tally) {
    Plan plan = pending.getLast();
    Plan played = pending.remove();
    int step = Costs.argMin(tally.costs());
    long bestRound = -1;
    best = Math.min(best, view.limit());
    if (tally.costs()[step] < best) {
      best = tally.costs()[step];
      bestRound = period * PeriodSums.PERIOD + step;
      context.reportCost(bestRound, best);
    }
    if (period++ == 0 && 2L * tally.started() > view.nodeCount()) {
      restarts.beginWarm();
    }
    long cost = tally.costs()[PeriodSums.PERIOD - 1];
    boolean isLast = best == 0;
    if (played.descent() == plan.descent() && hasEnded(played, tally.moves(), cost)) {
      isLast |= plan.descent() + 1 == context.options().get(ReinforcedMaxSum.DESCENTS);
      context.count("descents", 1);
      // The first is hasty, and one that is pulled ends near the best solution in any case.
      if (played.descent() > 0 && played.pull() == 0) {
        context.reportLocalOptimum(cost);
      }
      ramp = restarts.after(played, cost, best, tally);
      slope = ramp.slope();
      mostMoves = 0;
      frozen = 0;
      pending.add(ramp.start());
    } else {
      slope *= plan.reinforcement() > ramp.end() ? HASTE : 1;
      pending.add(plan.raisedBy(slope));
    }
    return new Verdict(bestRound, best, isLast, pending.getLast());
  }

  private boolean hasEnded(Plan played, int moves, long cost) {
    mostMoves = Math.max(mostMoves, moves);
    frozen = cost != INFINITY && (float) moves <= FROZEN * (float) mostMoves ? frozen + 1 : 0;
    return frozen >= FROZEN_PERIODS || played.reinforcement() > MOST_REINFORCEMENT;
  }
}
