package org.dcopkit.formats.internal.pydcop;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;
import org.dcopkit.formats.internal.tree.Fields;
import org.dcopkit.formats.internal.tree.Item;
import org.jspecify.annotations.Nullable;

/** Reads the table of a constraint whose {@code values} map a cost to its tuples. */
record Extensional(List<Variable<?>> scope, List<Values> domains, boolean maximize) {
  CostGrid read(Fields fields, Limits limits, Consumer<String> warnings) {
    int[] sizes = scope.stream().mapToInt(Variable::size).toArray();
    CostGrid grid = limits.grid(sizes, 0);
    fields.find("default").ifPresent(item -> item.run(() -> setDefault(grid, cost(item))));
    Item values = fields.get("values");
    values.fields(
        "'values'",
        key ->
            warnings.accept(
                "a cost is listed twice on line "
                    + key.line()
                    + "; the tuples of both count, unlike in pyDcop"));
    long listed = 0;
    int[] tuple = new int[sizes.length];
    for (Iterator<Item> items = values.children().iterator(); items.hasNext(); ) {
      Item key = items.next();
      Item tuples = items.next();
      BigDecimal cost = key.at(() -> cost(key));
      for (StringTokenizer rows = new StringTokenizer(tuples.text("the tuples of a cost"), "|");
          rows.hasMoreTokens(); ) {
        String row = rows.nextToken().strip();
        if (!row.isEmpty()) {
          parse(row, tuple, tuples);
          limits.claimTuple(sizes, listed++);
          key.at(() -> cost == null ? grid.forbid(tuple) : grid.set(tuple, cost));
        }
      }
    }
    return grid;
  }

  private void parse(String row, int[] tuple, Item place) {
    // A lone value may hold blanks.
    StringTokenizer words = new StringTokenizer(row, tuple.length == 1 ? "" : " \t\n");
    if (words.countTokens() != tuple.length) {
      throw place.error("the tuple %s needs %d values".formatted(Numbers.quote(row), tuple.length));
    }
    for (int i = 0; i < tuple.length; i++) {
      String word = words.nextToken();
      tuple[i] = domains.get(i).indexOf(word);
      if (tuple[i] < 0) {
        throw place.error(
            Numbers.quote(word) + " is not in the domain of '" + scope.get(i).name() + "'");
      }
    }
  }

  private static void setDefault(CostGrid grid, @Nullable BigDecimal cost) {
    if (cost == null) {
      grid.forbidByDefault();
    } else {
      grid.setDefault(cost);
    }
  }

  /** Null if it forbids. */
  private @Nullable BigDecimal cost(Item item) {
    if (item.isSmallInteger()) {
      return BigDecimal.valueOf(item.smallInteger());
    }
    String text = item.text("a cost");
    if (Numbers.isInfinite(text)) {
      if (!maximize && text.startsWith("-")) {
        throw item.error("a cost cannot be infinitely good; .inf forbids a tuple");
      }
      return null;
    }
    return Scalars.of(text) instanceof Number number
        ? new BigDecimal(number.toString())
        : item.number("a cost");
  }
}
