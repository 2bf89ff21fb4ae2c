package org.dcopkit.globals.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.jspecify.annotations.Nullable;

/** The kinds of parameter that global constraints take. Parsers throw on what does not fit. */
final class Parameters {
  private Parameters() {}

  /** A required number of variables. */
  static Option<Integer> count(String name, String description) {
    return Option.of(name, "an integer from 0", null, description, Parameters::natural);
  }

  /** A required domain value. */
  static Option<Object> value(String name, String description) {
    return Option.of(name, "a value", null, description, Parameters::scalar);
  }

  /** A list, which is required if there is no fallback. */
  static <T> Option<List<T>> list(
      String name,
      String type,
      @Nullable List<T> fallback,
      String description,
      Function<Object, T> item) {
    return Option.of(
        name, type, fallback, description, given -> items(given).stream().map(item).toList());
  }

  static List<Object> items(Object given) {
    if (given instanceof Collection<?> items && items.stream().allMatch(Objects::nonNull)) {
      return List.copyOf(items);
    }
    throw new IllegalArgumentException();
  }

  static Object scalar(Object given) {
    if (given instanceof Collection<?> || given instanceof Map<?, ?>) {
      throw new IllegalArgumentException();
    }
    return given;
  }

  static long whole(Object given) {
    return new BigDecimal(given.toString()).longValueExact();
  }

  static int natural(Object given) {
    int number = Math.toIntExact(whole(given));
    if (number < 0) {
      throw new IllegalArgumentException();
    }
    return number;
  }

  static void requireOrdered(int min, int max) {
    if (min > max) {
      throw new InputException("'min' is " + min + ", which is above 'max', " + max);
    }
  }
}
