package org.dcopkit.formats.internal.expression;

/** Where the formats disagree on the language. */
public enum Dialect {
  /** A tuple equals a list of the same items, since YAML and JSON data have no tuples. */
  NATIVE,
  /** A tuple never equals a list. */
  PYTHON
}
