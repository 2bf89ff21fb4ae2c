package org.dcopkit.formats.internal.dcop;

import java.util.Iterator;
import java.util.List;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;
import org.dcopkit.formats.internal.tree.Fields;
import org.dcopkit.formats.internal.tree.Item;

/** Reads one dense or sparse table of a native file. */
final class TableReader {
  private final List<Variable<?>> scope;
  private final boolean utilities;
  private final int[] sizes;
  private final int[] tuple;

  TableReader(List<Variable<?>> scope, boolean utilities) {
    this.scope = scope;
    this.utilities = utilities;
    sizes = scope.stream().mapToInt(Variable::size).toArray();
    tuple = new int[sizes.length];
  }

  CostGrid read(Item item, Fields fields, Limits limits) {
    boolean sparse = fields.has("tuples") || fields.has("default");
    if (sparse == fields.has("costs")) {
      throw item.error("a table needs either 'costs', or 'tuples' and 'default'");
    }
    if (!sparse) {
      checkShape(fields.get("costs"), 0);
      CostGrid grid = limits.grid(sizes, Tuples.count(sizes));
      dense(fields.get("costs"), 0, grid);
      return grid;
    }
    CostGrid grid = limits.grid(sizes, fields.find("tuples").map(Item::size).orElse(0));
    if (fields.has("default")) {
      Item cost = fields.get("default");
      cost.run(
          () -> {
            if (forbids(cost)) {
              grid.forbidByDefault();
            } else {
              grid.setDefault(cost.number("'default'"));
            }
          });
    }
    if (fields.has("tuples")) {
      if (fields.get("tuples").isNull()) {
        throw fields.get("tuples").error("'tuples' is empty; write [] if there are none");
      }
      fields.get("tuples").items("'tuples'").forEach(row -> row(row, grid));
    }
    return grid;
  }

  private void checkShape(Item costs, int position) {
    if (position == sizes.length) {
      return;
    }
    if (!costs.isList() || costs.size() != sizes[position]) {
      throw costs.error(
          "the table has the wrong shape: '%s' has %d values, but here is %s"
              .formatted(
                  scope.get(position).name(),
                  sizes[position],
                  costs.isList() ? "a list of " + costs.size() : costs.describe()));
    }
    if (position + 1 < sizes.length) {
      costs.children().forEach(part -> checkShape(part, position + 1));
    }
  }

  private void dense(Item costs, int position, CostGrid grid) {
    if (position == sizes.length) {
      set(costs, grid);
      return;
    }
    int value = 0;
    for (Item part : costs.children()) {
      tuple[position] = value++;
      dense(part, position + 1, grid);
    }
  }

  private void row(Item row, CostGrid grid) {
    if (!row.isList() || row.size() != sizes.length + 1) {
      throw row.error(
          "a tuple must list %d values and then a cost, but here is %s"
              .formatted(sizes.length, row.isList() ? "a list of " + row.size() : row.describe()));
    }
    Iterator<Item> parts = row.children().iterator();
    for (int i = 0; i < sizes.length; i++) {
      tuple[i] = Values.index(parts.next(), scope.get(i));
    }
    if (grid.isSet(tuple)) {
      throw row.error("this tuple is listed twice");
    }
    set(parts.next(), grid);
  }

  private void set(Item cost, CostGrid grid) {
    if (cost.isSmallInteger()) {
      grid.set(tuple, cost.smallInteger());
    } else if (forbids(cost)) {
      grid.forbid(tuple);
    } else {
      cost.run(() -> grid.set(tuple, cost.number("a cost")));
    }
  }

  private boolean forbids(Item cost) {
    String text = cost.text("a cost");
    boolean infinite = Numbers.isInfinite(text);
    if (infinite && !utilities && text.startsWith("-")) {
      throw cost.error("a cost cannot be infinitely good; 'inf' forbids a tuple");
    }
    return infinite;
  }
}
