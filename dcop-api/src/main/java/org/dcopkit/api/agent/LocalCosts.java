package org.dcopkit.api.agent;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;

/** The sum of some functions of one variable, given values for the other variables in them. */
public final class LocalCosts {
  private final NodeContext context;
  private final int size;
  private final CostFunction[] functions;
  private final int[] positions;
  private final int[][] slots;
  private final int[][] tuples;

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
    this.functions = functions.toArray(CostFunction[]::new);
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
    }
  }

  /**
   * Sets {@code into[v]} to the sum with the node's variable at {@code v}, and counts the checks.
   */
  public void costs(int[] values, long[] into) {
    Arrays.fill(into, 0);
    for (int f = 0; f < functions.length; f++) {
      functions[f].addCosts(tuple(f, values, 0), positions[f], into);
    }
    context.countChecks((long) functions.length * size);
  }

  /**
   * Like {@link #costs(int[], long[])}, but counts the functions that forbid each value apart from
   * the sum of the others, so that a local search can tell bad from worse.
   */
  public void costs(int[] values, long[] finite, int[] violations) {
    costs(values, finite);
    Arrays.fill(violations, 0);
    for (int own = 0; own < size; own++) {
      if (finite[own] == Costs.INFINITY) {
        finite[own] = 0;
        for (int f = 0; f < functions.length; f++) {
          long cost = functions[f].cost(tuple(f, values, own));
          violations[own] += cost == Costs.INFINITY ? 1 : 0;
          finite[own] += cost == Costs.INFINITY ? 0 : cost;
        }
      }
    }
  }

  /** The sum with the node's variable at {@code own}; it counts the checks. */
  public long cost(int[] values, int own) {
    long sum = 0;
    for (int f = 0; f < functions.length; f++) {
      sum = Costs.add(sum, functions[f].cost(tuple(f, values, own)));
    }
    context.countChecks(functions.length);
    return sum;
  }

  private int[] tuple(int f, int[] values, int own) {
    int[] tuple = tuples[f];
    for (int i = 0; i < tuple.length; i++) {
      tuple[i] = i == positions[f] ? own : values[slots[f][i]];
    }
    return tuple;
  }
}
