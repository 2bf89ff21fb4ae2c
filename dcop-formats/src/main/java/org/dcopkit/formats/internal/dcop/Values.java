package org.dcopkit.formats.internal.dcop;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Numbers;
import org.dcopkit.formats.internal.tree.Fields;
import org.dcopkit.formats.internal.tree.Item;

/** What the scalars of a native file mean. */
final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

  private Values() {}

  /** A number, {@code true} or {@code false} as JSON spells them; all else is text. */
  static Object of(Item item) {
    if (item.isSmallInteger()) {
      return item.smallInteger();
    }
    String text = item.text("a value");
    if (item.isQuoted()) {
      return text;
    } else if (text.isEmpty()) {
      throw item.error("a value is missing");
    } else if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    return NUMBER.matcher(text).matches() ? Numbers.simplest(item.number("a value")) : text;
  }

  /** A parameter of a global constraint: a value, or lists and maps of them. */
  static Object nested(Item item) {
    if (item.isList()) {
      return item.list("a parameter").stream().map(Values::nested).toList();
    }
    if (item.isMap()) {
      Map<String, Object> map = new LinkedHashMap<>();
      item.fields("a parameter").entries().forEach(e -> map.put(e.name(), nested(e.value())));
      return Collections.unmodifiableMap(map);
    }
    return of(item);
  }

  /** The index of a value, which may be quoted differently than in its domain. */
  static int index(Item item, Variable<?> variable) {
    int index = variable.domain().indexOf(of(item));
    if (index < 0) {
      String text = item.text("a value");
      BigDecimal number = Numbers.parse(text);
      index = variable.domain().indexOf(item.isQuoted() && number != null ? number : text);
    }
    if (index < 0) {
      throw item.error(item.describe() + " is not in the domain of '" + variable.name() + "'");
    }
    return index;
  }

  static Domain<?> domain(Item item) {
    if (item.isMap()) {
      Fields range = item.fields("a range").only("from", "to");
      int from = (int) range.get("from").whole("'from'", Integer.MIN_VALUE, Integer.MAX_VALUE);
      int to = (int) range.get("to").whole("'to'", Integer.MIN_VALUE, Integer.MAX_VALUE);
      return item.at(() -> Domain.range(from, to));
    }
    if (!item.isList()) {
      throw item.error("a domain must be a list or {from: A, to: B}, not " + item.describe());
    }
    return item.at(() -> Domain.of(item.list("a domain").stream().map(Values::of).toList()));
  }

  static boolean flag(Item item, String what) {
    return switch (item.text(what).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw item.error(what + " must be true or false, not " + item.describe());
    };
  }
}
