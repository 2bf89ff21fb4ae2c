package org.dcopkit.testkit;

import org.dcopkit.api.model.Formula;
import org.dcopkit.api.model.Table;

/** A table's costs as a formula, so that plugins meet a function that is not stored. */
record TableFormula(Table table) implements Formula {
  @Override
  public long units(int[] tuple) {
    return table.cost(tuple);
  }

  @Override
  public long least() {
    return 0;
  }

  @Override
  public long most() {
    return table.maximum();
  }
}
