package org.dcopkit.api.model;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function as the user gave it, before normalization. */
sealed interface Term {
  int[] scope();

  /** The decimal places of its amounts. */
  int decimals();

  record OfGrid(int[] scope, CostGrid grid) implements Term {
    @Override
    public int decimals() {
      return grid.decimals();
    }
  }

  record OfFormula(int[] scope, int[] sizes, Formula formula) implements Term {
    @Override
    public int decimals() {
      return formula.decimals();
    }
  }

  /** A null weight makes the constraint hard. */
  record OfGlobal(
      int[] scope,
      int[] sizes,
      String name,
      Map<String, Object> parameters,
      Measure measure,
      @Nullable BigDecimal weight)
      implements Term {
    @Override
    public int decimals() {
      return weight == null ? 0 : Amounts.decimals(weight);
    }
  }
}
