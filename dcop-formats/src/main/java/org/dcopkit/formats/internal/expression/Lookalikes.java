package org.dcopkit.formats.internal.expression;

import java.math.BigDecimal;
import java.util.Locale;
import org.dcopkit.formats.internal.Numbers;

/** Values that a reader would take for the same. */
final class Lookalikes {
  private Lookalikes() {}

  /** Whether two single values are equal but for case, blanks, or being text. */
  static boolean alike(Object a, Object b) {
    return isSingle(a) && isSingle(b) && plain(a).equals(plain(b));
  }

  static String typed(Object value) {
    return Operators.describe(value) + (value instanceof String ? " (text)" : "");
  }

  private static boolean isSingle(Object value) {
    return value instanceof String || Operators.isNumber(value) || value == Operators.Nothing.NONE;
  }

  private static String plain(Object value) {
    String text = Strings.of(value).strip().toLowerCase(Locale.ROOT).replace('−', '-');
    BigDecimal number = Numbers.parse(text);
    return switch (text) {
      case "true", "yes", "on" -> "1";
      case "false", "no", "off" -> "0";
      case "null" -> "none";
      default -> number == null ? text : number.stripTrailingZeros().toString();
    };
  }
}
