package org.dcopkit.algorithms.lns;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.algorithms.lns.LnsMessage.Back;
import org.dcopkit.algorithms.lns.LnsMessage.Best;
import org.dcopkit.algorithms.lns.LnsMessage.Extend;
import org.dcopkit.algorithms.lns.LnsMessage.Prepare;
import org.dcopkit.algorithms.lns.LnsMessage.Repaired;
import org.dcopkit.algorithms.lns.LnsMessage.Row;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;

/**
 * A freed variable in one repair. It bounds each of its values by the cheapest full support in
 * every unassigned neighbour's row, tries the best first, and passes on the rows made node
 * consistent.
 */
final class FreedVariable {
  /** In constraint checks, the work of setting up a larger function for each position and value. */
  private static final int CHECKS_PER_POSITION = 24;

  /** The prepare message with this member's part added. */
  final Prepare prepared;

  private final AgentView around;
  private final NodeContext context;
  private final int[] members;
  private final int slot;

  /** By neighbour: its slot, or -1 if it is not freed. */
  private final int[] slots;

  /** The freed neighbours with which it has a binary function. */
  private final int[] linked;

  private final List<SharedFunction> shared = new ArrayList<>();
  private final long[] bounds;
  private Extend frame;
  private int caller;
  private int tried;

  FreedVariable(AgentView around, NodeContext context, Prepare prepare) {
    this.around = around;
    this.context = context;
    members = prepare.members();
    slot = prepare.rows().length;
    slots = new int[around.neighbours.length];
    Arrays.fill(slots, -1);
    for (int s = 0; s < members.length; s++) {
      int n = around.indexOf(members[s]);
      if (n >= 0) {
        slots[n] = s;
      }
    }
    bounds = new long[around.size];
    long[] costs = around.unary.clone();
    int[] freed = new int[slots.length];
    int count = 0;
    long between = 0;
    double strength = 0;
    for (int n = 0; n < slots.length; n++) {
      long[][] link = around.links[n];
      if (slots[n] < 0) {
        for (int v = 0; v < link.length; v++) {
          costs[v] += link[v][around.values[n]];
        }
      } else {
        strength += around.strengths[n];
        between += slots[n] > slot ? around.presentCost(n) : 0;
        freed[count] = n;
        count += link.length > 0 ? 1 : 0;
      }
    }
    linked = Arrays.copyOf(freed, count);
    for (CostFunction function : around.larger) {
      int[] slotOf =
          Arrays.stream(function.scope())
              .map(variable -> variable == around.self ? slot : slots[around.indexOf(variable)])
              .toArray();
      int[] others = Arrays.stream(slotOf).filter(s -> s >= 0 && s != slot).sorted().toArray();
      int[] tuple = around.tuple(function);
      if (others.length == 0) {
        long[] row = new long[costs.length];
        function.tracker(tuple).costsWith(function.positionOf(around.self), row);
        Arrays.setAll(
            costs,
            v -> costs[v] + (row[v] < 0 ? around.penalty : Math.min(around.penalty, row[v])));
      } else {
        between += others[0] > slot ? around.cost(function, tuple) : 0;
        shared.add(new SharedFunction(function, tuple, slotOf, around.penalty));
      }
      context.countChecks((long) CHECKS_PER_POSITION * (tuple.length + costs.length));
    }
    Row[] rows = Arrays.copyOf(prepare.rows(), slot + 1);
    rows[slot] =
        new Row(IntStream.range(0, costs.length).toArray(), costs, around.value, (float) strength);
    prepared = new Prepare(members, rows, prepare.cost() + between + costs[around.value]);
    frame = new Extend(rows, members, 0, 0, new Best(0, members, 0, false));
    context.countChecks((long) costs.length * (slots.length + around.larger.size()));
  }

  /** Begins to try the own values. */
  void extend(int sender, Extend extend) {
    frame = extend;
    caller = sender;
    tried = 0;
    Row own = requireNonNull(extend.rows()[slot]);
    long limit = extend.best().limit();
    long checks = 0;
    for (int i = 0; i < own.values().length; i++) {
      long bound = extend.bound() + own.costs()[i];
      for (int l = 0; l < linked.length && bound < limit; l++) {
        Row row = extend.rows()[slots[linked[l]]];
        if (row != null) {
          long[] link = around.links[linked[l]][own.values()[i]];
          int[] values = row.values();
          long[] costs = row.costs();
          long least = link[values[0]];
          int b = 1;
          for (; b < values.length && least > 0; b++) {
            least = Math.min(least, costs[b] + link[values[b]]);
          }
          checks += b;
          bound += least;
        }
      }
      bounds[i] = bound;
    }
    context.countChecks(checks);
    proceed(extend.best());
  }

  /** Tries the next value, or returns the search. */
  void proceed(Best state) {
    Best best = state;
    Row own = requireNonNull(frame.rows()[slot]);
    for (int i = cheapest(own); bounds[i] < best.limit(); i = cheapest(own)) {
      if (best.steps() <= 0 || tried > frame.discrepancies()) {
        best = new Best(best.limit(), best.values(), best.steps(), false);
        break;
      }
      bounds[i] = INFINITY;
      int[] values = frame.values().clone();
      values[slot] = own.values()[i];
      Rows rows = new Rows(frame.rows(), slot, frame.bound() + own.costs()[i]);
      addFunctions(rows, values, best.limit());
      if (rows.bound < best.limit()) {
        int next = rows.pruneAndChoose(best.limit());
        if (next >= 0) {
          context.send(
              members[next],
              new Extend(
                  rows.rows,
                  values,
                  rows.bound,
                  frame.discrepancies() - tried++,
                  new Best(best.limit(), best.values(), best.steps() - 1, best.isComplete())));
          return;
        }
        best = new Best(rows.bound, values, best.steps(), best.isComplete());
      }
    }
    context.send(caller, isFirst() ? new Repaired(best) : new Back(best));
  }

  private boolean isFirst() {
    for (int value : frame.values()) {
      if (value >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Starts at a random place, so that ties lead to a walk among equal solutions. */
  private int cheapest(Row own) {
    int count = own.values().length;
    int best = context.random().nextInt(count);
    for (int step = 1, i = best; step < count; step++) {
      i = i + 1 == count ? 0 : i + 1;
      best = bounds[i] < bounds[best] ? i : best;
    }
    return best;
  }

  /**
   * Moves into the rows every function that this assignment leaves with one unassigned variable.
   */
  private void addFunctions(Rows rows, int[] values, long limit) {
    long checks = 0;
    for (int n : linked) {
      checks += rows.add(slots[n], around.links[n][values[slot]]);
    }
    for (int f = 0; f < shared.size() && rows.bound < limit; f++) {
      checks += shared.get(f).addTo(rows, values, limit);
    }
    context.countChecks(checks);
  }
}
