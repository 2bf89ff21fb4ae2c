package org.dcopkit.globals;

/** How the sum of a {@code linear} constraint must compare with its bound. */
public enum Relation {
  LE,
  LT,
  GE,
  GT,
  EQ,
  NE
}
