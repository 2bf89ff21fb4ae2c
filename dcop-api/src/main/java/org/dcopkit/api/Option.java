package org.dcopkit.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting with a default. It accepts text, as typed on a command line, or a plain value.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
  private final String name;
  private final String type;
  private final @Nullable T fallback;
  private final String description;
  private final Function<Object, T> parser;

  private Option(
      String name,
      String type,
      @Nullable T fallback,
      String description,
      Function<Object, T> parser) {
    this.name = name;
    this.type = type;
    this.fallback = fallback;
    this.description = description;
    this.parser = parser;
  }

  /**
   * An option of any type.
   *
   * @param type what a valid value looks like, to follow "must be" in an error
   * @param fallback the default, or null if the option is required
   * @param parser throws {@link IllegalArgumentException} on a bad value
   */
  public static <T> Option<T> of(
      String name,
      String type,
      @Nullable T fallback,
      String description,
      Function<Object, T> parser) {
    return new Option<>(name, type, fallback, description, parser);
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(
      String name, int fallback, int least, int most, String description) {
    String type =
        most == Integer.MAX_VALUE
            ? "an integer from " + least
            : "an integer from " + least + " to " + most;
    return of(name, type, fallback, description, value -> (int) whole(value, least, most));
  }

  /** A 64-bit whole number of at least {@code least}. */
  public static Option<Long> count(String name, long fallback, long least, String description) {
    return of(
        name,
        "an integer from " + least,
        fallback,
        description,
        value -> whole(value, least, Long.MAX_VALUE));
  }

  /** A real number from {@code least} to {@code most}. */
  public static Option<Double> real(
      String name, double fallback, double least, double most, String description) {
    return of(
        name,
        "a number from " + least + " to " + most,
        fallback,
        description,
        value -> {
          double number = new BigDecimal(value.toString()).doubleValue();
          require(number >= least && number <= most);
          return number;
        });
  }

  /** True or false. */
  public static Option<Boolean> flag(String name, boolean fallback, String description) {
    return of(
        name,
        "true or false",
        fallback,
        description,
        value -> {
          require(value.toString().equals("true") || value.toString().equals("false"));
          return Boolean.parseBoolean(value.toString());
        });
  }

  /** A constant of an enum, spelled in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(String name, E fallback, String description) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
      constants.put(spell(constant), constant);
    }
    return of(
        name,
        "one of " + String.join(", ", constants.keySet()),
        fallback,
        description,
        value -> {
          E constant = constants.get(value.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
          if (constant == null) {
            throw new IllegalArgumentException();
          }
          return constant;
        });
  }

  public String name() {
    return name;
  }

  /** What a valid value looks like. */
  public String type() {
    return type;
  }

  public String description() {
    return description;
  }

  /** The default as a user would type it; empty if the option is required. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(fallback).map(Option::spell);
  }

  T read(@Nullable Object value) {
    if (value == null) {
      if (fallback == null) {
        throw new InputException("'" + name + "' is missing: it must be " + type);
      }
      return fallback;
    }
    try {
      return parser.apply(value);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException("'" + name + "' must be " + type + ", not '" + value + "'");
    }
  }

  private static String spell(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }

  private static long whole(Object value, long least, long most) {
    long number = new BigDecimal(value.toString()).longValueExact();
    require(number >= least && number <= most);
    return number;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}
