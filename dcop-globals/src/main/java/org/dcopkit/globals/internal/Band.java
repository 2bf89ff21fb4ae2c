package org.dcopkit.globals.internal;

import org.dcopkit.api.model.Costs;

/** Where a sum should lie, and the violation for each unit below and above. */
record Band(long min, long max, long shortage, long excess) {
  Band(long min, long max) {
    this(min, max, 1, 1);
  }

  /** The least violation of any sum from {@code least} to {@code most}. */
  long violation(long least, long most) {
    if (least > max) {
      return Costs.multiply(excess, least - max);
    }
    return most < min ? Costs.multiply(shortage, min - most) : 0;
  }

  /** The greatest violation of any sum from {@code least} to {@code most}. */
  long worst(long least, long most) {
    return Math.max(violation(least, least), violation(most, most));
  }
}
