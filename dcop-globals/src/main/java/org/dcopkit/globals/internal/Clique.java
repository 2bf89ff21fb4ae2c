package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.spi.Decomposition;

/**
 * Rewrites an alldifferent as a soft inequality on each pair. That is exact under {@code dec}, and
 * under {@code var} only for a hard constraint or a single pair.
 */
@AutoService(Decomposition.class)
public final class Clique implements Decomposition {
  @Override
  public String name() {
    return "clique";
  }

  @Override
  public String description() {
    return "a dec or hard alldifferent as an inequality on each pair";
  }

  @Override
  public String representation() {
    return "decomposed";
  }

  @Override
  public boolean appliesTo(Global global) {
    return global.measure() instanceof SoftAllDifferent.Repeats repeats
        && (repeats.pairs() || global.weight() == INFINITY || global.arity() <= 2);
  }

  @Override
  public List<CostFunction> decompose(Global global, Workspace workspace) {
    List<CostFunction> pairs = new ArrayList<>();
    for (int first = 0; first < global.arity(); first++) {
      for (int second = first + 1; second < global.arity(); second++) {
        pairs.add(new Inequality(global, first, second));
      }
    }
    return pairs;
  }

  private static final class Inequality extends CostFunction {
    private final SoftAllDifferent.Repeats repeats;
    private final long weight;
    private final int first;
    private final int second;

    Inequality(Global global, int first, int second) {
      super(
          new int[] {global.variable(first), global.variable(second)},
          new int[] {global.size(first), global.size(second)});
      repeats = (SoftAllDifferent.Repeats) global.measure();
      weight = global.weight();
      this.first = first;
      this.second = second;
    }

    @Override
    public long cost(int[] tuple) {
      int symbol = repeats.symbols().at(first, tuple[0]);
      boolean equal = symbol == repeats.symbols().at(second, tuple[1]);
      return equal && !repeats.free().get(symbol) ? weight : 0;
    }

    @Override
    public long maximum() {
      return weight == INFINITY ? 0 : weight;
    }
  }
}
