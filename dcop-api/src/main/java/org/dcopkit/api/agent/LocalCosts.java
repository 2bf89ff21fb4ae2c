package org.dcopkit.api.agent;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Table;

/** The sum of some functions of one variable, given values for the other variables in them. */
public final class LocalCosts {
  /** What one global constraint counts for at most; its measure may be infinite. */
  private static final int MOST_VIOLATIONS = 1 << 20;

  private final NodeContext context;
  private final int size;
  private final CostFunction[] functions;
  private final int[] positions;
  private final int[][] slots;
  private final int[][] tuples;

  /** The binary tables, which are read by stride; they come first in {@link #functions}. */
  private final Table[] pairs;

  /** For each of those: the other variable's slot, its stride, and the own stride. */
  private final int[] strides;

  /**
   * Prepares the sum for a node that has one variable.
   *
   * @param functions each over the node's variable and some of {@code others}
   * @param others ascending; the methods take their values in this order
   */
  public LocalCosts(
      LocalView view, NodeContext context, List<CostFunction> functions, int[] others) {
    this.context = context;
    this.size = view.size();
    this.functions = new CostFunction[functions.size()];
    int front = 0;
    int back = functions.size();
    for (CostFunction function : functions) {
      this.functions[function instanceof Table && function.arity() == 2 ? front++ : --back] =
          function;
    }
    pairs = Arrays.copyOf(this.functions, front, Table[].class);
    strides = new int[3 * front];
    positions = new int[functions.size()];
    slots = new int[functions.size()][];
    tuples = new int[functions.size()][];
    for (int f = 0; f < slots.length; f++) {
      CostFunction function = this.functions[f];
      positions[f] = function.positionOf(view.id());
      tuples[f] = new int[function.arity()];
      slots[f] = new int[function.arity()];
      for (int i = 0; i < function.arity(); i++) {
        slots[f][i] = Arrays.binarySearch(others, function.variable(i));
        if (positions[f] < 0 || (slots[f][i] < 0 && i != positions[f])) {
          throw new IllegalArgumentException(
              "a function over "
                  + Arrays.toString(function.scope())
                  + " does not fit node "
                  + view.id());
        }
      }
      if (f < pairs.length) {
        strides[3 * f] = slots[f][1 - positions[f]];
        strides[3 * f + 1] = pairs[f].stride(1 - positions[f]);
        strides[3 * f + 2] = pairs[f].stride(positions[f]);
      }
    }
  }

  /**
   * Sets {@code into[v]} to the sum with the node's variable at {@code v}, and counts the checks.
   */
  public void costs(int[] values, long[] into) {
    Arrays.fill(into, 0);
    for (int f = 0; f < pairs.length; f++) {
      Table table = pairs[f];
      int stride = strides[3 * f + 2];
      for (int own = 0, index = rowOf(f, values); own < size; own++, index += stride) {
        into[own] = Costs.add(into[own], table.at(index));
      }
    }
    for (int f = pairs.length; f < functions.length; f++) {
      functions[f].addCosts(tuple(f, values, 0), positions[f], into);
    }
    context.countChecks((long) functions.length * size);
  }

  /**
   * Like {@link #costs(int[], long[])}, but counts the functions that forbid each value apart from
   * the sum of the others, so that a local search can tell bad from worse. A hard global constraint
   * counts as often as it is violated.
   */
  public void costs(int[] values, long[] finite, int[] violations) {
    costs(values, finite);
    for (int own = 0; own < size; own++) {
      violations[own] = finite[own] == Costs.INFINITY ? split(values, own, finite) : 0;
    }
  }

  /**
   * Like {@link #costs(int[], long[], int[])}, in one number for each value: every violation beyond
   * the fewest that any value has costs more than all finite costs together. Only the differences
   * within one call mean anything.
   *
   * @return the fewest violations
   */
  public int penalizedCosts(int[] values, long[] into) {
    costs(values, into);
    int[] violations = null;
    for (int own = 0; own < size; own++) {
      if (into[own] == Costs.INFINITY) {
        violations = violations == null ? new int[size] : violations;
        violations[own] = split(values, own, into);
      }
    }
    if (violations == null) {
      return 0;
    }
    long penalty = 1;
    for (CostFunction function : functions) {
      penalty = Costs.add(penalty, function.maximum());
    }
    int fewest = Arrays.stream(violations).min().orElseThrow();
    for (int own = 0; own < size; own++) {
      into[own] = Costs.add(into[own], Costs.multiply(penalty, violations[own] - fewest));
    }
    return fewest;
  }

  /** Sets {@code finite[own]} to the sum of the finite costs, and returns the violations. */
  private int split(int[] values, int own, long[] finite) {
    long violations = 0;
    finite[own] = 0;
    for (int f = 0; f < functions.length; f++) {
      int[] tuple = tuple(f, values, own);
      if (functions[f] instanceof Global global && global.weight() == Costs.INFINITY) {
        violations += Math.min(global.measure().violation(tuple), MOST_VIOLATIONS);
      } else {
        long cost = functions[f].cost(tuple);
        violations += cost == Costs.INFINITY ? 1 : 0;
        finite[own] += cost == Costs.INFINITY ? 0 : cost;
      }
    }
    return (int) Math.min(violations, Integer.MAX_VALUE);
  }

  /** The sum with the node's variable at {@code own}; it counts the checks. */
  public long cost(int[] values, int own) {
    long sum = 0;
    for (int f = 0; f < pairs.length; f++) {
      sum = Costs.add(sum, pairs[f].at(rowOf(f, values) + own * strides[3 * f + 2]));
    }
    for (int f = pairs.length; f < functions.length; f++) {
      sum = Costs.add(sum, functions[f].cost(tuple(f, values, own)));
    }
    context.countChecks(functions.length);
    return sum;
  }

  private int rowOf(int pair, int[] values) {
    return values[strides[3 * pair]] * strides[3 * pair + 1];
  }

  private int[] tuple(int f, int[] values, int own) {
    int[] tuple = tuples[f];
    for (int i = 0; i < tuple.length; i++) {
      tuple[i] = i == positions[f] ? own : values[slots[f][i]];
    }
    return tuple;
  }
}
