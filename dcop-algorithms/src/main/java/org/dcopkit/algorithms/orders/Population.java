package org.dcopkit.algorithms.orders;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dcopkit.algorithms.orders.OrderMessage.Birth;
import org.dcopkit.algorithms.orders.OrderMessage.Kind;
import org.dcopkit.algorithms.orders.OrderMessage.Score;
import org.dcopkit.algorithms.orders.OrderMessage.Scores;
import org.dcopkit.algorithms.orders.OrderMessage.Selection;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;

/**
 * The root's part: it chooses which candidates stay and which are mated. It knows their scores
 * alone. Once the population has long found nothing better, a larger one begins anew.
 */
final class Population {
  private static final int NOBODY = -1;
  private static final Birth ADOPTED = new Birth(Kind.ADOPTED, NOBODY, NOBODY, 1, 0, 0);

  /** The members of the first population, the factor by which each next is larger, and the most. */
  private static final int FIRST_SIZE = 16;

  private static final double GROWTH = 1.5;
  private static final int MOST_SIZE = 1024;

  /** The candidates in vain, for each member, after which the population is given up. */
  private static final int PATIENCE = 100;

  /** The mean number of random changes to a candidate. */
  private static final double MUTATIONS = 4;

  /** The furthest that a mutation moves a task, in the length of its schedule. */
  private static final double SHIFT = 0.5;

  /** In a crossing, the probability that an agent follows the first parent. */
  private static final double FIRST_PARENT = 0.7;

  private final LocalView view;
  private final NodeContext context;
  private final RandomGenerator random;
  private final List<Score> members = new ArrayList<>();
  private List<Birth> births = List.of();
  private int size = FIRST_SIZE;
  private long generation;
  private long best = INFINITY;

  /** It is above the best where an order cannot express the solution that another has found. */
  private long bestBuilt = INFINITY;

  private int leader;
  private long inVain;

  Population(LocalView view, NodeContext context) {
    this.view = view;
    this.context = context;
    random = context.random();
  }

  Selection begin(boolean hasTasks) {
    births = hasTasks ? breed(true) : List.of(ADOPTED);
    return new Selection(new int[0], NOBODY, births);
  }

  Selection select(Scores tallied, boolean hasTasks) {
    Score[] scores = tallied.scores();
    boolean adopts = view.limit() < best;
    best = Math.min(best, view.limit());
    int[] slots = new int[scores.length];
    int found = NOBODY;
    for (int c = 0; c < scores.length; c++) {
      slots[c] = admit(scores[c], births.get(c));
      long cost = scores[c].violations() == 0 ? scores[c].cost() : INFINITY;
      bestBuilt = Math.min(bestBuilt, cost);
      if (cost < best) {
        best = cost;
        found = c;
      }
    }
    context.reportLocalOptimum(bestBuilt);
    if (found != NOBODY) {
      context.reportCost(generation, best);
    }
    if (inVain > (long) PATIENCE * size) {
      members.clear();
      size = Math.min(MOST_SIZE, (int) (GROWTH * size));
      leader = 0;
      inVain = 0;
    }
    generation++;
    boolean isLast =
        !hasTasks || best == 0 || generation == context.options().get(ListScheduling.GENERATIONS);
    births = isLast ? List.of() : breed(adopts);
    return new Selection(slots, found, births);
  }

  /** The slot that a candidate takes, if any. */
  private int admit(Score score, Birth birth) {
    boolean leads = members.isEmpty() || members.get(leader).isWorseThan(score);
    inVain = leads ? 0 : inVain + 1;
    if (members.stream().anyMatch(member -> member.fingerprint() == score.fingerprint())) {
      return NOBODY;
    }
    // Replacing a parent keeps the members apart for longer than replacing the worst would.
    int slot = birth.kind() == Kind.MATED ? birth.first() : 0;
    for (int other = 0; other < members.size(); other++) {
      boolean isRival = birth.kind() != Kind.MATED || other == birth.second();
      slot = isRival && members.get(other).isWorseThan(members.get(slot)) ? other : slot;
    }
    if (members.size() < size) {
      slot = members.size();
      members.add(score);
    } else if (score.isWorseThan(members.get(slot))) {
      return NOBODY;
    }
    members.set(slot, score);
    leader = leads ? slot : leader;
    return slot;
  }

  private List<Birth> breed(boolean adopts) {
    Birth[] next = new Birth[context.options().get(ListScheduling.CANDIDATES)];
    Arrays.setAll(
        next,
        c ->
            members.isEmpty() || c < size - members.size()
                ? new Birth(Kind.NEW, NOBODY, NOBODY, random.nextDouble(), 0, 0)
                : mate());
    if (adopts) {
      next[next.length - 1] = ADOPTED;
    }
    return List.of(next);
  }

  private Birth mate() {
    int first = tournament();
    int second = tournament();
    double mutations = MUTATIONS * random.nextExponential();
    Score parent = members.get(first);
    double length = parent.to() - parent.from();
    double shift = (random.nextBoolean() ? length : -length) * SHIFT;
    return random.nextBoolean()
        ? new Birth(Kind.MATED, first, second, FIRST_PARENT, mutations, shift)
        : new Birth(Kind.MATED, first, first, 1, 1 + mutations, shift);
  }

  private int tournament() {
    int one = random.nextInt(members.size());
    int other = random.nextInt(members.size());
    return members.get(one).isWorseThan(members.get(other)) ? other : one;
  }
}
