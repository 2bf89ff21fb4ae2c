package org.dcopkit.formats.internal.toulbar;

import java.math.BigDecimal;
import java.util.Optional;
import org.dcopkit.api.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a keyword. WCSP and CFN give the same ones in the same order; CFN puts tags and
 * brackets where WCSP puts counts. An empty tag stands for an item of a list.
 */
interface Parameters {
  String word(String tag);

  long whole(String tag, long least, long most);

  /** A penalty, which is never negative; null if it forbids. */
  @Nullable BigDecimal penalty(String tag);

  /** An item that is a cost of either sign; empty if it forbids. */
  Optional<BigDecimal> cost();

  Variable<?> variable();

  /** Runs {@code item} for each item of a list that states its length. */
  void list(String tag, Runnable item);

  /** Runs {@code item} for each item of a list of a known length. */
  void list(String tag, int length, Runnable item);

  /** Runs {@code fields} on an item that has several. */
  void row(Runnable fields);

  /** Whether a last, optional parameter is there. */
  boolean hasMore();

  /** Whether lists are preceded by their lengths. */
  boolean isCounted();

  default int integer(String tag) {
    return (int) whole(tag, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  default int count(String tag) {
    return (int) whole(tag, 0, Integer.MAX_VALUE);
  }
}
