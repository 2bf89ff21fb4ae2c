package org.dcopkit.formats.internal.expression;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.formats.internal.expression.Operators.items;
import static org.dcopkit.formats.internal.expression.Operators.real;
import static org.dcopkit.formats.internal.expression.Operators.whole;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dcopkit.api.InputException;
import org.dcopkit.formats.internal.Numbers;

/** Every function that a text can call without defining it. None reaches outside its arguments. */
final class Builtins {
  /** A function, with the fewest and the most arguments it takes. */
  record Builtin(String name, int fewest, int most, BiFunction<List<Object>, Steps, Object> body) {
    Object call(List<Object> arguments, Steps steps) {
      if (arguments.size() < fewest || arguments.size() > most) {
        throw new InputException(name + " cannot take " + arguments.size() + " arguments");
      }
      return body.apply(arguments, steps);
    }
  }

  private static final int MANY = Integer.MAX_VALUE;

  static final Scope.Namespace MATH =
      new Scope.Namespace(
          "math",
          table(
              Map.of("inf", Double.POSITIVE_INFINITY, "pi", Math.PI, "e", Math.E),
              onReal("sqrt", Math::sqrt),
              onReal("exp", StrictMath::exp),
              onReal("log10", StrictMath::log10),
              onReal("log2", Builtins::log2),
              onReal("sin", StrictMath::sin),
              onReal("cos", StrictMath::cos),
              onReal("fabs", Math::abs),
              one("floor", (x, s) -> integer(x, Math::floor)),
              one("ceil", (x, s) -> integer(x, Math::ceil)),
              new Builtin(
                  "log", 1, 2, (a, s) -> log(a.get(0)) / (a.size() > 1 ? log(a.get(1)) : 1)),
              new Builtin("hypot", 2, 2, (a, s) -> Math.hypot(real(a.get(0)), real(a.get(1)))),
              new Builtin(
                  "pow", 2, 2, (a, s) -> Operators.binary("**", real(a.get(0)), a.get(1), s))));

  static final Map<String, Object> ALL =
      table(
          Map.of("inf", Double.POSITIVE_INFINITY, "math", MATH),
          one("abs", (x, s) -> Operators.unary(real(x) < 0 ? "-" : "+", x)),
          one("int", (x, s) -> integer(number(x), r -> r < 0 ? Math.ceil(r) : Math.floor(r))),
          one("float", (x, s) -> real(number(x))),
          one("bool", (x, s) -> Operators.truth(x)),
          one("len", (x, s) -> (long) (x instanceof List<?> list ? list : items(x, s)).size()),
          one("list", Operators::items),
          one("tuple", Operators::items),
          one("set", Builtins::set),
          one("sorted", (x, s) -> items(x, s).stream().sorted(order(s)).toList()),
          one("any", (x, s) -> items(x, s).stream().anyMatch(Operators::truth)),
          one("all", (x, s) -> items(x, s).stream().allMatch(Operators::truth)),
          one("enumerate", (x, s) -> zip(List.of(range(0, items(x, s).size(), 1, s), x), s)),
          new Builtin("zip", 1, MANY, Builtins::zip),
          new Builtin("min", 1, MANY, (a, s) -> least(a, order(s), s)),
          new Builtin("max", 1, MANY, (a, s) -> least(a, order(s).reversed(), s)),
          new Builtin("sum", 1, 2, Builtins::sum),
          new Builtin("pow", 2, 2, (a, s) -> Operators.binary("**", a.get(0), a.get(1), s)),
          new Builtin("round", 1, 2, (a, s) -> round(a)),
          new Builtin("range", 1, 3, Builtins::range));

  private Builtins() {}

  static Object function(String name) {
    return requireNonNull(ALL.get(name));
  }

  /** A member of a namespace, the {@code count} of a list or the {@code get} of a dict. */
  static Object attribute(Object owner, String name) {
    if (owner instanceof Scope.Namespace space) {
      Object member = space.members().get(name);
      if (member == null) {
        throw InputException.unknown(
            "name in " + space.name(), name, new TreeSet<>(space.members().keySet()));
      }
      return member;
    } else if (owner instanceof List<?> && name.equals("count")) {
      return one(
          name, (x, s) -> items(owner, s).stream().filter(y -> Operators.equal(x, y, s)).count());
    } else if (owner instanceof Map<?, ?> map && name.equals("get")) {
      return new Builtin(
          name,
          1,
          2,
          (a, s) -> {
            Object found = map.get(Operators.key(a.get(0), s));
            return found != null ? found : a.size() > 1 ? a.get(1) : Operators.Nothing.NONE;
          });
    }
    throw new InputException("'." + name + "' is not part of the expression language");
  }

  static List<Object> range(List<Object> arguments, Steps steps) {
    return arguments.size() == 1
        ? range(0, whole(arguments.get(0)), 1, steps)
        : range(
            whole(arguments.get(0)),
            whole(arguments.get(1)),
            arguments.size() > 2 ? whole(arguments.get(2)) : 1,
            steps);
  }

  private static List<Object> range(long from, long to, long step, Steps steps) {
    if (step == 0) {
      throw new InputException("the step of a range cannot be zero");
    }
    long count = Math.max(0, -Math.floorDiv(Math.subtractExact(from, to), step));
    steps.take(count);
    return LongStream.range(0, count).<Object>mapToObj(i -> from + i * step).toList();
  }

  private static Object zip(List<Object> arguments, Steps steps) {
    List<List<Object>> lists = arguments.stream().map(list -> items(list, steps)).toList();
    return IntStream.range(0, lists.stream().mapToInt(List::size).min().orElse(0))
        .mapToObj(i -> lists.stream().map(list -> list.get(i)).toList())
        .toList();
  }

  private static Object set(Object value, Steps steps) {
    Set<Object> set = new LinkedHashSet<>();
    items(value, steps).forEach(item -> set.add(Operators.key(item, steps)));
    return set;
  }

  private static Object sum(List<Object> arguments, Steps steps) {
    Object total = arguments.size() > 1 ? arguments.get(1) : 0L;
    for (Object item : items(arguments.get(0), steps)) {
      total = Operators.binary("+", total, item, steps);
    }
    return total;
  }

  private static Comparator<Object> order(Steps steps) {
    return (a, b) -> Operators.order(a, b, steps);
  }

  private static Object least(List<Object> arguments, Comparator<Object> order, Steps steps) {
    return (arguments.size() == 1 ? items(arguments.get(0), steps) : arguments)
        .stream().min(order).orElseThrow(() -> new InputException("min or max of an empty list"));
  }

  private static Object round(List<Object> arguments) {
    Object value = arguments.get(0);
    if (arguments.size() == 1) {
      return integer(value, Math::rint);
    }
    int places = (int) Math.max(-400, Math.min(400, whole(arguments.get(1))));
    if (Operators.isWhole(value)) {
      return BigDecimal.valueOf(whole(value))
          .setScale(places, RoundingMode.HALF_EVEN)
          .longValueExact();
    }
    return Double.isFinite(real(value))
        ? new BigDecimal(real(value)).setScale(places, RoundingMode.HALF_EVEN).doubleValue()
        : value;
  }

  private static long integer(Object value, DoubleUnaryOperator rounding) {
    if (Operators.isWhole(value)) {
      return whole(value);
    } else if (!(Math.abs(real(value)) < 0x1p63)) {
      throw new InputException(value + " does not fit in an integer");
    }
    return (long) rounding.applyAsDouble(real(value));
  }

  /** The number that a text spells, or else the value itself. */
  private static Object number(Object value) {
    if (value instanceof String text && Numbers.isInfinite(text.strip())) {
      return text.contains("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    BigDecimal number = value instanceof String text ? Numbers.parse(text.strip()) : null;
    return number == null ? value : number.doubleValue();
  }

  private static double log(Object value) {
    if (real(value) <= 0) {
      throw new InputException("the logarithm of " + value + " is not defined");
    }
    return StrictMath.log(real(value));
  }

  /** Exact for powers of two, as Python's is. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }

  private static Builtin onReal(String name, DoubleUnaryOperator function) {
    return one(
        name,
        (x, steps) -> {
          double result = function.applyAsDouble(real(x));
          if (!Double.isFinite(result) && Double.isFinite(real(x))) {
            throw new InputException(name + " of " + x + " is not defined or too large");
          }
          return result;
        });
  }

  private static Builtin one(String name, BiFunction<Object, Steps, Object> body) {
    return new Builtin(name, 1, 1, (arguments, steps) -> body.apply(arguments.get(0), steps));
  }

  private static Map<String, Object> table(Map<String, Object> constants, Builtin... functions) {
    Map<String, Object> table = new HashMap<>(constants);
    Arrays.stream(functions).forEach(function -> table.put(function.name(), function));
    return Map.copyOf(table);
  }
}
