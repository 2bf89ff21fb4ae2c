package org.dcopkit.algorithms.chains;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.dcopkit.algorithms.chains.ChainMessage.Plan;
import org.dcopkit.algorithms.chains.ChainMessage.Tally;
import org.dcopkit.algorithms.chains.ChainMessage.Verdict;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;

/**
 * The root's part: it keeps the best cost and sets the temperature. After a descent to a first
 * solution it heats the best solution, cools it and lets it descend, again and again, each time
 * more slowly.
 */
final class Cooling {
  /** The plan of the first rounds: a descent. */
  static final Plan FIRST = new Plan(0, 0, 1, false, 0, 1);

  /** A descent ends after so many hops without a gain, and {@link #DESCENT} of its cooling's. */
  private static final int PATIENCE = 20;

  private static final double DESCENT = 0.05;

  /** It waits for so many while too few uphill moves have been tried to set a temperature by. */
  private static final int PATIENCE_FOR_A_SCALE = 200;

  /** The shares of a good solution's uphill moves that are accepted when it is hot, and cold. */
  private static final double HOT = 0.025;

  private static final double COLD = 0.003;

  /**
   * Many small moves must not hide the large ones. So hot is also at least a part of the rise that
   * the share {@link #LARGE} of the moves stay below.
   */
  private static final double OF_LARGE_RISE = 0.15;

  private static final double LARGE = 0.75;

  /** The hops of the first cooling, and the factor by which each later one is longer. */
  private static final double FIRST_LENGTH = 100;

  private static final double GROWTH = 1.6;

  /** A cooling begins from this part of the way between cold and hot, up to that part. */
  private static final double LEAST_HEAT = 0.55;

  private static final double MOST_HEAT = 1.05;

  /** After a cooling that only came back to the best cost, the next is so many times hotter. */
  private static final double BOOST = 1.5;

  private static final double MOST_BOOST = 100;

  /** The first cooling begins with weights of so many times its temperature. */
  private static final double FIRST_WEIGHT = 8;

  /** Once so many rounds in a row have had a solution, each further one lowers the weights. */
  private static final int STREAK = 4;

  private static final double FALL = 0.96;

  /** That holds for this part of a cooling, so that its end is among solutions. */
  private static final double FALLING = 0.4;

  /** The share of the coolings in which {@link Plateaus} slope. A descent has the true costs. */
  private static final double SMOOTHED = 0.85;

  private final LocalView view;
  private final NodeContext context;
  private final RandomGenerator random;
  private final Reach reach;
  private final Rises rises = new Rises();

  /** The plans of the rounds whose moves are still to be tallied, which is done in the next. */
  private final Deque<Plan> pending = new ArrayDeque<>();

  private long round;
  private long solutionsInARow;
  private long best = INFINITY;

  /** Later tallies may still come, but nobody hears the verdicts on them. */
  private boolean isLast;

  // This cooling; its length is zero in the first descent.
  private double length;
  private double hops;
  private double inVain;
  private double start;
  private double end;
  private boolean isSmoothed;
  private double boost = 1;
  private long bestBefore = INFINITY;

  /** The lowest cost since its middle. */
  private long lowest = INFINITY;

  /** The lowest cost and the fewest violations in its descent. */
  private long lowestOfDescent = INFINITY;

  private long fewest = INFINITY;

  Cooling(LocalView view, NodeContext context) {
    this.view = view;
    this.context = context;
    // Its own, since verdicts and the agent's trials take turns as the delays have it.
    random = new SplittableRandom(context.random().nextLong());
    reach = new Reach(random);
    for (int early = 0; early <= ChainNode.WINDOW + 1; early++) {
      pending.add(FIRST);
    }
  }

  Verdict judge(Tally tally) {
    Plan played = pending.remove();
    reach.observe(played, tally);
    if (played.temperature() <= Math.sqrt(start * end)) {
      rises.add(tally.rises());
    }
    long cost = tally.violated() > 0 ? INFINITY : tally.cost();
    best = Math.min(best, view.limit());
    boolean isBest = cost < best && !isLast;
    if (isBest) {
      best = cost;
      context.reportCost(round, cost);
    }
    follow(played, cost, tally.violated());
    boolean reheats = best < INFINITY && inVain > patience();
    solutionsInARow = cost < INFINITY ? solutionsInARow + 1 : 0;
    double fall = solutionsInARow > STREAK && hops < FALLING * length ? FALL : 1;
    boolean isFirst = length == 0;
    if (reheats) {
      reheat();
      fall = isFirst ? FIRST_WEIGHT * start / Weights.FIRST : 1;
    }
    int next = reach.next();
    hops += Reach.hops(next);
    Plan plan =
        new Plan(
            temperature(),
            next,
            fall,
            reheats,
            isSmoothed && hops < length ? 1 : 0,
            reach.alone(next));
    pending.add(plan);
    isLast |= ++round == context.options().get(ChainAnnealing.ROUNDS) || best == 0;
    return new Verdict(isBest, best, isLast, plan);
  }

  /** A descent goes on for as long as it gains. */
  private void follow(Plan played, long cost, long violated) {
    boolean isWarm = hops < length || played.temperature() > 0;
    boolean gains = cost < lowestOfDescent || violated < fewest;
    inVain = isWarm || gains ? 0 : inVain + Reach.hops(played.reach());
    fewest = isWarm ? INFINITY : Math.min(fewest, violated);
    lowestOfDescent = isWarm ? INFINITY : Math.min(lowestOfDescent, cost);
    lowest = hops < length / 2 ? INFINITY : Math.min(lowest, cost);
  }

  private double patience() {
    return (rises.areKnown() ? PATIENCE : PATIENCE_FOR_A_SCALE) + DESCENT * length;
  }

  private void reheat() {
    // The first descent ends near the solution that it began from.
    if (length > 0) {
      context.reportLocalOptimum(lowest);
    }
    boost = Math.min(MOST_BOOST, lowest == bestBefore ? boost * BOOST : Math.max(1, boost / BOOST));
    bestBefore = best;
    isSmoothed = random.nextDouble() < SMOOTHED;
    length = length == 0 ? FIRST_LENGTH : length * GROWTH;
    hops = 0;
    end = rises.temperature(COLD);
    double hot = Math.max(rises.temperature(HOT), OF_LARGE_RISE * rises.quantile(LARGE));
    start = boost * end * StrictMath.pow(hot / end, random.nextDouble(LEAST_HEAT, MOST_HEAT));
  }

  private double temperature() {
    double progress = hops / length;
    return progress < 1 ? start * StrictMath.pow(end / start, progress) : 0;
  }
}
