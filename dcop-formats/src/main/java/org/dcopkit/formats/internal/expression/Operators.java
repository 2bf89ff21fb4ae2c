package org.dcopkit.formats.internal.expression;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.formats.internal.Numbers;

/**
 * Python's operators. Values are immutable: {@code Long}, {@code Double}, {@code Boolean}, {@code
 * String}, lists (tuples too), sets and maps.
 */
final class Operators {
  /** Python's {@code None}. */
  enum Nothing {
    NONE
  }

  private Operators() {}

  static boolean truth(Object value) {
    if (isNumber(value)) {
      return real(value) != 0;
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (value instanceof Collection<?> items) {
      return !items.isEmpty();
    }
    return value instanceof Map<?, ?> map ? !map.isEmpty() : value != Nothing.NONE;
  }

  static boolean isWhole(Object value) {
    return value instanceof Long || value instanceof Boolean;
  }

  static boolean isNumber(Object value) {
    return isWhole(value) || value instanceof Double;
  }

  static long whole(Object value) {
    if (value instanceof Long number) {
      return number;
    } else if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    throw new InputException("an integer is needed, not " + describe(value));
  }

  static double real(Object value) {
    if (!isNumber(value)) {
      throw new InputException("a number is needed, not " + describe(value));
    }
    return value instanceof Double number ? number : (double) whole(value);
  }

  static Object unary(String operator, Object value) {
    if (operator.equals("not")) {
      return !truth(value);
    } else if (isWhole(value)) {
      return operator.equals("-") ? Math.negateExact(whole(value)) : whole(value);
    }
    return operator.equals("-") ? -real(value) : real(value);
  }

  static Object binary(String operator, Object a, Object b, Steps steps) {
    if (a instanceof Boolean && b instanceof Boolean && "&|^".contains(operator)) {
      return truth(onIntegers(operator, whole(a), whole(b)));
    } else if (isWhole(a) && isWhole(b)) {
      return onIntegers(operator, whole(a), whole(b));
    } else if (operator.equals("+") && a instanceof String x && b instanceof String y) {
      steps.take((long) x.length() + y.length());
      return x + y;
    } else if (operator.equals("+") && a instanceof List<?> x && b instanceof List<?> y) {
      steps.take((long) x.size() + y.size());
      return Stream.concat(x.stream(), y.stream()).toList();
    }
    return onReals(operator, real(a), real(b));
  }

  private static Object onIntegers(String operator, long a, long b) {
    if (b == 0 && (operator.equals("//") || operator.equals("%"))) {
      throw new InputException("division by zero");
    }
    return switch (operator) {
      case "+" -> Math.addExact(a, b);
      case "-" -> Math.subtractExact(a, b);
      case "*" -> Math.multiplyExact(a, b);
      case "//" -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
      case "%" -> Math.floorMod(a, b);
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "**" -> b < 0 ? (Object) onReals("**", (double) a, (double) b) : (Object) power(a, b);
      default -> (Object) onReals(operator, (double) a, (double) b);
    };
  }

  private static long power(long base, long exponent) {
    // Past 64 only the parity matters: any base but -1, 0 and 1 overflows.
    long result = 1;
    for (long i = exponent > 64 ? 64 + exponent % 2 : exponent; i > 0; i--) {
      result = Math.multiplyExact(result, base);
    }
    return result;
  }

  private static double onReals(String operator, double a, double b) {
    if (operator.equals("**") ? a == 0 && b < 0 : b == 0 && "//%".contains(operator)) {
      throw new InputException("division by zero");
    }
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "//" -> Math.rint((a - modulo(a, b)) / b);
      case "%" -> modulo(a, b);
      case "**" -> Math.pow(a, b);
      default -> throw new InputException("'" + operator + "' needs integers");
    };
  }

  private static double modulo(double a, double b) {
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
  }

  static boolean compare(String operator, Object a, Object b, Steps steps) {
    return switch (operator) {
      case "==" -> equal(a, b, steps);
      case "!=" -> !equal(a, b, steps);
      case "is" -> a.getClass() == b.getClass() && equal(a, b, steps);
      case "is not" -> !compare("is", a, b, steps);
      case "in" -> contains(b, a, steps);
      case "not in" -> !contains(b, a, steps);
      case "<" -> order(a, b, steps) < 0;
      case "<=" -> order(a, b, steps) <= 0;
      case ">" -> order(a, b, steps) > 0;
      default -> order(a, b, steps) >= 0;
    };
  }

  static int order(Object a, Object b, Steps steps) {
    if (isWhole(a) && isWhole(b)) {
      return Long.compare(whole(a), whole(b));
    } else if (a instanceof String x && b instanceof String y) {
      steps.take(x.length() / 64);
      return x.compareTo(y);
    } else if (Double.isNaN(real(a)) || Double.isNaN(real(b))) {
      throw new InputException("a compared value is not a number");
    }
    // Adding zero makes -0.0 and 0.0 equal.
    return Double.compare(real(a) + 0.0, real(b) + 0.0);
  }

  static boolean equal(Object a, Object b, Steps steps) {
    if (isNumber(a) && isNumber(b)) {
      return (isWhole(a) && isWhole(b)) ? whole(a) == whole(b) : real(a) == real(b);
    }
    return key(a, steps).equals(key(b, steps));
  }

  private static boolean contains(Object whole, Object part, Steps steps) {
    if (whole instanceof String text && part instanceof String piece) {
      steps.take((long) text.length() * piece.length() / 64);
      return text.contains(piece);
    }
    return items(whole, steps).stream().anyMatch(item -> equal(item, part, steps));
  }

  /** A form of a value that is equal in Java when it is in Python, where 1, 1.0 and True are. */
  static Object key(Object value, Steps steps) {
    steps.enter();
    Object key = value;
    if (value instanceof Boolean) {
      key = whole(value);
    } else if (value instanceof Double number && (double) number.longValue() == number) {
      key = number.longValue();
    } else if (value instanceof String text) {
      steps.take(text.length() / 64);
    } else if (value instanceof List<?> list) {
      key = list.stream().map(item -> key(item, steps)).toList();
    } else if (value instanceof Set<?> set) {
      key = set.stream().map(item -> key(item, steps)).collect(Collectors.toSet());
    } else if (!isNumber(value) && value != Nothing.NONE) {
      throw new InputException(describe(value) + " cannot be compared or be a key");
    }
    steps.leave();
    return key;
  }

  /** What a loop over a value visits. */
  static List<Object> items(Object value, Steps steps) {
    Collection<?> items = value instanceof Map<?, ?> map ? map.keySet() : null;
    if (value instanceof Collection<?> collection) {
      items = collection;
    } else if (value instanceof String text) {
      items = text.codePoints().mapToObj(Character::toString).toList();
    }
    if (items == null) {
      throw new InputException("a list is needed, not " + describe(value));
    }
    steps.take(items.size());
    return List.copyOf(items);
  }

  static Object index(Object holder, Object key, Steps steps) {
    Object found;
    if (holder instanceof Map<?, ?> map) {
      found = map.get(key(key, steps));
    } else if (holder instanceof List<?> || holder instanceof String) {
      List<?> items = holder instanceof List<?> list ? list : items(holder, steps);
      long index = whole(key) < 0 ? whole(key) + items.size() : whole(key);
      found = index >= 0 && index < items.size() ? items.get((int) index) : null;
    } else {
      throw new InputException(describe(holder) + " cannot be indexed");
    }
    if (found == null) {
      throw new InputException(describe(holder) + " has no entry " + describe(key));
    }
    return found;
  }

  static String describe(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "True" : "False";
    } else if (isNumber(value)) {
      return value.toString();
    } else if (value instanceof String) {
      return Numbers.quote(value);
    } else if (value instanceof Collection<?>) {
      return value instanceof Set<?> ? "a set" : "a list";
    } else if (value instanceof Map<?, ?>) {
      return "a dict";
    }
    return value == Nothing.NONE ? "None" : "a function or module";
  }
}
