package org.dcopkit.formats.internal.expression;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of one call or comprehension, in front of those around it. */
final class Scope {
  /** A function that a text defines, with the defaults of its parameters. */
  record Definition(Syntax syntax, Scope scope, Map<String, Object> defaults) {}

  /** The functions and constants of {@code math} or of a source file. */
  record Namespace(String name, Map<String, Object> members) {}

  final Map<String, Object> names = new HashMap<>();
  private final @Nullable Scope outer;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  @Nullable Object find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Object value = scope.names.get(name);
      if (value != null) {
        return value;
      }
    }
    return Builtins.ALL.get(name);
  }
}
