package org.example.plugin;

import java.util.ArrayList;
import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.spi.Decomposition;

/** Rewrites {@link SoftAllEqual} as a table for each pair of its variables. */
public final class EqualPairs implements Decomposition {
  @Override
  public String name() {
    return "equal-pairs";
  }

  @Override
  public String description() {
    return "soft-allequal as a clique of binary tables";
  }

  @Override
  public String representation() {
    return "decomposed";
  }

  @Override
  public boolean appliesTo(Global global) {
    return global.measure() instanceof SoftAllEqual.Pairs;
  }

  @Override
  public List<CostFunction> decompose(Global global, Workspace workspace) {
    List<CostFunction> tables = new ArrayList<>();
    for (int i = 0; i < global.arity(); i++) {
      for (int j = 0; j < i; j++) {
        tables.add(pair(global, i, j));
      }
    }
    return tables;
  }

  private static Table pair(Global global, int i, int j) {
    SoftAllEqual.Pairs pairs = (SoftAllEqual.Pairs) global.measure();
    int[] scope = {global.variable(i), global.variable(j)};
    int[] sizes = {global.size(i), global.size(j)};
    return Table.tabulate(
        scope, sizes, tuple -> pairs.differ(i, tuple[0], j, tuple[1]) ? global.weight() : 0);
  }
}
