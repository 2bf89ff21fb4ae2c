package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Locale;

/** How the costs of the functions make the cost of an assignment. Infinity absorbs under each. */
public enum Valuation {
  /** Their sum. */
  ADDITIVE,
  /** Zero if all are zero, else forbidden. */
  CLASSICAL,
  /** The worst of them. */
  MAX,
  /** The worst of them, with ties broken by {@link Score#compareTo}. */
  LEXICOGRAPHIC;

  /** The cost of two groups of functions together. */
  public long combine(long a, long b) {
    return switch (this) {
      case ADDITIVE -> Costs.add(a, b);
      case CLASSICAL -> a == 0 && b == 0 ? 0 : INFINITY;
      case MAX, LEXICOGRAPHIC -> Math.max(a, b);
    };
  }

  /** The cost of functions with the given score, which has no negative count. */
  public long cost(Score score) {
    long cost = 0;
    for (int i = 0; i < score.levels().length; i++) {
      long level = score.levels()[i];
      cost = combine(cost, this == ADDITIVE ? Costs.multiply(level, score.counts()[i]) : level);
    }
    return cost;
  }

  /** Negative if {@code a} is better than {@code b}. All that is forbidden is equally bad. */
  public int compare(Score a, Score b) {
    long cost = cost(a);
    int byCost = Long.compare(cost, cost(b));
    return byCost == 0 && this == LEXICOGRAPHIC && cost != INFINITY ? a.compareTo(b) : byCost;
  }

  /** The name used in files. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
