package org.dcopkit.formats.internal.dcop;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Numbers;

/**
 * Restates the decimal amounts of {@code linear} and {@code soft-capacity}, which count in
 * integers.
 */
final class WholeUnits {
  private static final int MOST_DECIMALS = 9;
  private static final Map<String, List<String>> AMOUNTS =
      Map.of(
          "linear",
          List.of("coefficients", "terms", "bound"),
          "soft-capacity",
          List.of("loads", "capacities"));

  private WholeUnits() {}

  /**
   * Changes the amounts to units of their last decimal place, and gives what one unit of violation
   * is then worth.
   */
  static BigDecimal scale(String global, Map<String, Object> parameters, List<Variable<?>> scope) {
    List<String> keys = AMOUNTS.getOrDefault(global, List.of());
    if (global.equals("linear")) {
      multiplyOut(parameters, scope);
    }
    int[] decimals = {0};
    for (String key : keys) {
      map(
          parameters.getOrDefault(key, ""),
          amount -> {
            decimals[0] = Math.max(decimals[0], amount.stripTrailingZeros().scale());
            if (decimals[0] > MOST_DECIMALS) {
              throw new InputException(
                  "%s in '%s' has more than %d decimal places"
                      .formatted(amount, key, MOST_DECIMALS));
            }
            return amount;
          });
    }
    if (decimals[0] == 0) {
      return BigDecimal.ONE;
    }
    keys.forEach(
        key ->
            parameters.computeIfPresent(
                key,
                (name, value) ->
                    map(value, amount -> Numbers.simplest(amount.movePointRight(decimals[0])))));
    boolean counts =
        Stream.of("relation", "measure")
            .map(key -> String.valueOf(parameters.get(key)))
            .anyMatch(word -> word.equalsIgnoreCase("ne") || word.equalsIgnoreCase("step"));
    return counts ? BigDecimal.ONE : BigDecimal.ONE.movePointLeft(decimals[0]);
  }

  /** Coefficients of decimal values become terms. */
  private static void multiplyOut(Map<String, Object> parameters, List<Variable<?>> scope) {
    if (parameters.get("coefficients") instanceof List<?> factors
        && factors.size() == scope.size()
        && !parameters.containsKey("terms")
        && factors.stream().allMatch(Number.class::isInstance)
        && scope.stream()
            .anyMatch(v -> v.domain().values().stream().anyMatch(BigDecimal.class::isInstance))
        && scope.stream()
            .allMatch(v -> v.domain().values().stream().allMatch(Number.class::isInstance))) {
      parameters.remove("coefficients");
      parameters.put(
          "terms",
          IntStream.range(0, scope.size())
              .mapToObj(
                  i ->
                      map(
                          scope.get(i).domain().values(),
                          value ->
                              Numbers.simplest(
                                  value.multiply(new BigDecimal(factors.get(i).toString())))))
              .toList());
    }
  }

  private static Object map(Object value, Function<BigDecimal, Number> change) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> map(item, change)).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> changed = new LinkedHashMap<>();
      map.forEach((key, item) -> changed.put(key, map(item, change)));
      return Collections.unmodifiableMap(changed);
    }
    BigDecimal number =
        value instanceof Number || value instanceof String ? Numbers.parse(value.toString()) : null;
    return number == null ? value : change.apply(number);
  }
}
