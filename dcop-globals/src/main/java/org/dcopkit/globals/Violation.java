package org.dcopkit.globals;

/** The two ways to count how far {@code soft-alldifferent} or {@code soft-gcc} is from holding. */
public enum Violation {
  /** By the variables that would have to change their values. */
  VAR,
  /** By the parts that fail: equal pairs, or each value's shortage and excess. */
  DEC
}
