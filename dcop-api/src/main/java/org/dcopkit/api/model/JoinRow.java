package org.dcopkit.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One function in an {@link Elimination}: its costs along the eliminated variable. */
final class JoinRow {
  /** A function this small is tabulated first, as each of its costs may be read many times. */
  private static final int MOST_TABULATED = 1 << 16;

  private final CostFunction function;
  private final long @Nullable [] costs;
  private final int[] tuple;

  /** The position of the eliminated variable, or -1, and its stride. */
  private final int own;

  private final int ownStride;

  /** For each other variable: its position here, and its place in the result's scope. */
  private final int[] positions;

  private final int[] places;

  /** How the index of a table's row changes when the odometer steps at place {@code i - 1}. */
  private final int[] jumps;

  private int index;

  private JoinRow(CostFunction given, int variable, Map<Integer, Integer> placeOf, int[] sizes) {
    function =
        given instanceof Table || given.tupleCount() > MOST_TABULATED
            ? given
            : Table.tabulate(given.scope, given.sizes, given::cost);
    Table table = function instanceof Table stored ? stored : null;
    costs = table == null ? null : table.costs;
    tuple = new int[given.arity()];
    own = given.positionOf(variable);
    ownStride = table == null || own < 0 ? 0 : table.stride(own);
    positions = new int[given.arity() - (own < 0 ? 0 : 1)];
    places = new int[positions.length];
    int[] strides = new int[sizes.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = own < 0 || i < own ? i : i + 1;
      Integer place = placeOf.get(given.variable(positions[i]));
      if (place == null) {
        throw new IllegalArgumentException(
            "variable " + given.variable(positions[i]) + " is neither kept nor eliminated");
      }
      places[i] = place;
      strides[place] = table == null ? 0 : table.stride(positions[i]);
    }
    jumps = new int[Arrays.stream(places).max().orElse(-1) + 2];
    for (int place = jumps.length - 2, rewound = 0; place >= 0; place--) {
      jumps[place + 1] = strides[place] - rewound;
      rewound += strides[place] * (sizes[place] - 1);
    }
  }

  /** The functions, by how many of the first variables of {@code scope} it takes to decide them. */
  static JoinRow[][] byLevel(
      List<? extends CostFunction> functions, int variable, int[] scope, int[] sizes) {
    Map<Integer, Integer> placeOf = new HashMap<>();
    List<List<JoinRow>> levels = new ArrayList<>();
    levels.add(new ArrayList<>());
    for (int place = 0; place < scope.length; place++) {
      placeOf.put(scope[place], place);
      levels.add(new ArrayList<>());
    }
    for (CostFunction function : functions) {
      JoinRow row = new JoinRow(function, variable, placeOf, sizes);
      levels.get(row.jumps.length - 1).add(row);
    }
    return levels.stream().map(rows -> rows.toArray(JoinRow[]::new)).toArray(JoinRow[][]::new);
  }

  /**
   * Sets {@code after} to {@code before} plus the row at {@code values}; they may be one array. It
   * must be called at each step of the odometer that reaches its level, and {@code from} is the
   * first level reached.
   */
  void add(int[] values, int from, long[] before, long[] after) {
    long[] flat = costs;
    if (flat == null) {
      evaluate(values, before, after);
      return;
    }
    index += jumps[from];
    for (int value = 0, at = index; value < after.length; value++, at += ownStride) {
      // Saturates without a branch, which scattered forbidden tuples would make unpredictable.
      long sum = before[value] + flat[at];
      after[value] = (sum | (sum >> 63)) & Long.MAX_VALUE;
    }
  }

  private void evaluate(int[] values, long[] before, long[] after) {
    for (int i = 0; i < places.length; i++) {
      tuple[positions[i]] = values[places[i]];
    }
    if (own < 0) {
      long cost = function.cost(tuple);
      Arrays.setAll(after, value -> Costs.add(before[value], cost));
    } else {
      System.arraycopy(before, 0, after, 0, after.length);
      function.addCosts(tuple, own, after);
    }
  }
}
