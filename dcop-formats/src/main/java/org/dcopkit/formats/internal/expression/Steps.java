package org.dcopkit.formats.internal.expression;

import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Costs;

/** Counts the work of one evaluation, which bounds its memory too. */
final class Steps {
  static final int LIMIT = 1_000_000;

  private static final int DEEPEST = 400;

  private long taken;
  private int depth;

  long taken() {
    return taken;
  }

  void take(long steps) {
    taken = Costs.add(taken, steps);
    if (taken > LIMIT) {
      throw new InputException("the evaluation passes the limit of " + LIMIT + " steps");
    }
  }

  void enter() {
    take(1);
    if (++depth > DEEPEST) {
      throw new InputException("calls and nesting pass the limit of " + DEEPEST + " levels");
    }
  }

  void leave() {
    depth--;
  }
}
