package org.dcopkit.algorithms.dpop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dcopkit.algorithms.dpop.Dpop.Terminate;
import org.dcopkit.algorithms.dpop.Dpop.Util;
import org.dcopkit.algorithms.dpop.Dpop.Value;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Position;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Elimination;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tuples;
import org.jspecify.annotations.Nullable;

/** Eliminates its variable once its children have, and keeps only its best values. */
final class DpopNode implements Node {
  private final LocalView view;
  private final NodeContext context;
  private final Position position;
  private final int[] children;
  private final int[] separator;
  private final List<CostFunction> inputs;
  private int due;
  private @Nullable Elimination choices;

  DpopNode(LocalView view, NodeContext context) {
    this.view = view;
    this.context = context;
    position = view.position();
    children = position.children();
    separator = rootFirst(position.separator());
    inputs = new ArrayList<>(view.ownFunctions());
    due = children.length;
  }

  @Override
  public void start() {
    if (due == 0) {
      eliminate();
    }
  }

  @Override
  public void receive(int sender, Message message) {
    if (message instanceof Util util) {
      int[] scope = rootFirst(position.separatorOf(sender));
      inputs.add(new Table(scope, sizes(scope), util.costs()));
      if (--due == 0) {
        eliminate();
      }
    } else if (message instanceof Value value) {
      choose(value.values());
    } else {
      terminate();
    }
  }

  private void eliminate() {
    int[] sizes = sizes(separator);
    long[] minima = new long[Math.toIntExact(Tuples.count(sizes))];
    choices =
        Elimination.of(
            inputs, view.id(), view.size(), separator, sizes, minima, context::countChecks);
    inputs.clear();
    if (!position.isRoot()) {
      context.send(position.parent(), new Util(minima));
      return;
    }
    context.reportOptimum(minima[0]);
    if (minima[0] < view.limit()) {
      context.reportCost(0, minima[0]);
      choose(new int[0]);
    } else {
      terminate();
    }
  }

  private void choose(int[] above) {
    int value = requireNonNull(choices).bestValue(above);
    context.reportValue(0, view.id(), value);
    int[] ranks = Arrays.stream(separator).map(position::rank).toArray();
    for (int child : children) {
      int[] values = rootFirst(position.separatorOf(child));
      for (int i = 0; i < values.length; i++) {
        int place = Arrays.binarySearch(ranks, position.rank(values[i]));
        values[i] = place < 0 ? value : above[place];
      }
      context.send(child, new Value(values));
    }
    context.finish();
  }

  private void terminate() {
    for (int child : children) {
      context.send(child, new Terminate());
    }
    context.finish();
  }

  /** In this order a table's last variable is the next to go, so the join reads it in sequence. */
  private int[] rootFirst(int[] variables) {
    return Arrays.stream(variables)
        .boxed()
        .sorted(Comparator.comparingInt(position::rank))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int[] sizes(int[] variables) {
    return Arrays.stream(variables).map(view::size).toArray();
  }
}
