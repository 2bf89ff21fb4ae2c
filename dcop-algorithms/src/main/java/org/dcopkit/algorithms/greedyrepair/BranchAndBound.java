package org.dcopkit.algorithms.greedyrepair;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.model.Valuation;

/**
 * The exact local step: depth-first branch and bound with forward checking, from the bound that a
 * hill-climb gives. A function is priced once all but one of its variables are set.
 */
final class BranchAndBound {
  /** After this much work an improvement is made known, and the search starts again below it. */
  private static final long PATIENCE = 1 << 24;

  private final Landscape landscape;
  private final Valuation valuation;
  private final boolean lexicographic;

  /** The variables by depth, the most heavily constrained first. */
  private final int[] order;

  private final int[] values;

  /** By depth and value: the cost in the functions that have been priced. */
  private final long[][] costs;

  /** By depth: the functions that can be priced once the depths before it are set. */
  private final List<List<Check>> checks;

  /** By depth: the functions whose last variable is there. */
  private final List<List<CostFunction>> closing;

  private long bestCost;
  private Score bestScore;
  private long work;

  /** A function, the position and depth of its last variable, and that depth's costs without it. */
  private record Check(CostFunction function, int position, int depth, int[] tuple, long[] saved) {}

  private BranchAndBound(Landscape landscape) {
    this.landscape = landscape;
    valuation = landscape.valuation();
    lexicographic = valuation == Valuation.LEXICOGRAPHIC;
    int count = landscape.variableCount();
    double[] weights = new double[count];
    int slots = count;
    for (CostFunction function : landscape.functions()) {
      int[] own = Arrays.stream(function.scope()).filter(slot -> slot < count).toArray();
      for (int slot : own) {
        weights[slot] += own.length > 1 ? 1.0 + function.maximum() : 0;
      }
      slots = Math.max(slots, Arrays.stream(function.scope()).max().orElseThrow() + 1);
    }
    order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(slot -> -weights[slot]))
            .mapToInt(slot -> slot)
            .toArray();
    values = IntStream.range(0, slots).map(landscape::value).toArray();
    costs = new long[count][];
    Arrays.setAll(costs, depth -> new long[landscape.size(order[depth])]);
    checks = Stream.<List<Check>>generate(ArrayList::new).limit(count).toList();
    closing = Stream.<List<CostFunction>>generate(ArrayList::new).limit(count).toList();
    int[] depths = new int[slots];
    Arrays.fill(depths, -1);
    IntStream.range(0, count).forEach(depth -> depths[order[depth]] = depth);
    landscape.functions().forEach(function -> place(function, depths));
    bestScore = score(landscape.functions());
    bestCost = valuation.cost(bestScore);
  }

  static void improve(Landscape landscape) {
    boolean improved = RandomMoves.climb(landscape);
    new BranchAndBound(landscape).search(improved);
  }

  private void place(CostFunction function, int[] depths) {
    int last = -1;
    int before = -1;
    for (int i = 0; i < function.arity(); i++) {
      int depth = depths[function.variable(i)];
      before = Math.max(before, Math.min(last, depth));
      last = Math.max(last, depth);
    }
    int position = function.positionOf(order[last]);
    long[] saved = new long[costs[last].length];
    checks
        .get(before + 1)
        .add(new Check(function, position, last, new int[function.arity()], saved));
    closing.get(last).add(function);
  }

  private void search(boolean improvedBefore) {
    boolean improved = improvedBefore;
    long[][] untried = new long[order.length][];
    long[] spent = new long[order.length];
    long[] ahead = new long[order.length];
    Score[] scores = new Score[order.length + 1];
    scores[0] = Score.ZERO;
    for (int depth = 0; depth >= 0; ) {
      if (improved && work > PATIENCE) {
        landscape.resumeLater();
        return;
      }
      if (untried[depth] == null) {
        ahead[depth] = enter(depth);
        untried[depth] = costs[depth].clone();
      }
      int value = Costs.argMin(untried[depth]);
      long cost = valuation.combine(spent[depth], untried[depth][value]);
      untried[depth][value] = INFINITY;
      if (!isPromising(valuation.combine(cost, ahead[depth]))) {
        leave(depth);
        untried[depth--] = null;
        continue;
      }
      values[order[depth]] = value;
      if (lexicographic) {
        scores[depth + 1] = scores[depth].plus(score(closing.get(depth)));
        if (scores[depth + 1].compareTo(bestScore) >= 0) {
          continue;
        }
      }
      if (depth + 1 < order.length) {
        spent[++depth] = cost;
      } else {
        improved = true;
        bestCost = cost;
        bestScore = lexicographic ? scores[depth + 1] : bestScore;
        Arrays.stream(order).forEach(variable -> landscape.move(variable, values[variable]));
      }
    }
  }

  private boolean isPromising(long bound) {
    return bound < bestCost || (lexicographic && bound == bestCost && bound != INFINITY);
  }

  /** Prices what has become ripe at a depth, and returns a bound on the depths after it. */
  private long enter(int depth) {
    long cells = 0;
    for (Check check : checks.get(depth)) {
      long[] target = costs[check.depth];
      System.arraycopy(target, 0, check.saved, 0, target.length);
      Arrays.setAll(check.tuple, i -> values[check.function.variable(i)]);
      if (valuation == Valuation.ADDITIVE) {
        check.function.addCosts(check.tuple, check.position, target);
      } else {
        Arrays.fill(target, 0);
        check.function.addCosts(check.tuple, check.position, target);
        Arrays.setAll(target, value -> valuation.combine(target[value], check.saved[value]));
      }
      cells += target.length;
    }
    long ahead = 0;
    for (int later = depth + 1; later < order.length; later++) {
      ahead = valuation.combine(ahead, Costs.min(costs[later]));
      work += costs[later].length;
    }
    work += cells + 1;
    landscape.countChecks(cells + 1);
    return ahead;
  }

  private void leave(int depth) {
    List<Check> made = checks.get(depth);
    for (int i = made.size() - 1; i >= 0; i--) {
      Check check = made.get(i);
      System.arraycopy(check.saved, 0, costs[check.depth], 0, check.saved.length);
    }
  }

  private Score score(List<CostFunction> functions) {
    landscape.countChecks(functions.size());
    return Score.of(functions.stream().mapToLong(function -> function.costIn(values)).toArray());
  }
}
