package org.dcopkit.formats.internal.pydcop;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostScale;
import org.dcopkit.formats.internal.GlobalView;
import org.dcopkit.formats.internal.Tables;

/** A {@code linear} global as a Python expression, for all but the smallest scopes. */
final class LinearText {
  private static final Map<String, String> OPERATORS =
      Map.of("le", "<=", "lt", "<", "ge", ">=", "gt", ">", "eq", "==", "ne", "!=");

  private LinearText() {}

  /**
   * Its cost in the user's units.
   *
   * @param names the variables of the scope, as Python spells them
   * @param values for a position, its values as Python spells them
   */
  static String of(
      GlobalView global, CostScale scale, List<String> names, IntFunction<List<String>> values) {
    String sum =
        IntStream.range(0, names.size())
            .mapToObj(i -> term(global, i, names.get(i), values))
            .collect(Collectors.joining(" + ", "(", ")"));
    String relation = global.word("relation", "le");
    long bound = global.whole("bound", 0);
    boolean hard = global.weight() == INFINITY;
    String weight =
        hard
            ? "float('" + (scale.maximize() ? "-" : "") + "inf')"
            : Tables.amount(global.weight(), scale);
    if (hard || relation.equals("ne") || global.word("measure", "").equals("step")) {
      return "0 if " + sum + " " + OPERATORS.get(relation) + " " + bound + " else " + weight;
    }
    return weight
        + " * "
        + switch (relation) {
          case "eq" -> "abs(" + sum + " - " + bound + ")";
          case "le", "lt" ->
              "max(0, " + sum + " - " + (relation.equals("lt") ? bound - 1 : bound) + ")";
          default -> "max(0, " + (relation.equals("gt") ? bound + 1 : bound) + " - " + sum + ")";
        };
  }

  private static String term(
      GlobalView global, int position, String name, IntFunction<List<String>> values) {
    Object terms = global.get("terms", List.of());
    if (!(terms instanceof List<?> rows) || rows.isEmpty()) {
      return GlobalView.whole(global.list("coefficients").get(position)) + " * " + name;
    }
    List<Object> row = GlobalView.items(rows.get(position));
    List<String> keys = values.apply(position);
    return IntStream.range(0, row.size())
        .mapToObj(i -> keys.get(i) + ": " + GlobalView.whole(row.get(i)))
        .collect(Collectors.joining(", ", "{", "}[" + name + "]"));
  }
}
