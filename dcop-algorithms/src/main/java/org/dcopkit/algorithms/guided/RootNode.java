package org.dcopkit.algorithms.guided;

import static org.dcopkit.api.model.Costs.INFINITY;

import org.dcopkit.algorithms.guided.GuidedMessage.Summary;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;

/**
 * The root. After each pass it takes the greedy solution and then searches for about as long as the
 * next pass would take; if that proves nothing, it orders that pass.
 */
final class RootNode extends GuidedNode {
  private static final int GROWTH = 8;

  /** A request takes about as long as this many checks of a pass. */
  private static final int CHECKS_PER_REQUEST = 150;

  private static final int LEAST_REQUESTS_PER_NODE = 100;

  private Summary pass = new Summary(new int[0], 0, false, false, 0, 0);
  private long best;
  private long solutions;
  private long requestsLeft;
  private boolean searching;

  RootNode(LocalView view, NodeContext out) {
    super(view, out);
    best = view.limit();
    long requests = out.options().get(GuidedBnb.REQUESTS);
    requestsLeft = requests == 0 ? INFINITY : requests;
  }

  @Override
  void passed(Summary summary) {
    pass = summary;
    searching = false;
    out.reportLowerBound(Math.min(best, summary.constant()));
    if (summary.constant() >= best) {
      conclude();
    } else {
      pickGreedily(++solutions, context);
    }
  }

  @Override
  void picked(long excess) {
    long cost = Costs.add(pass.constant(), excess);
    out.reportCost(solutions, cost);
    best = Math.min(best, cost);
    if (searching) {
      resume();
      return;
    }
    searching = true;
    long allowed =
        canRefine()
            ? Math.max(
                (long) LEAST_REQUESTS_PER_NODE * view.nodeCount(),
                pass.work() * GROWTH / CHECKS_PER_REQUEST)
            : INFINITY;
    allowed = Math.min(allowed, requestsLeft);
    requestsLeft = Costs.remainder(requestsLeft, allowed);
    begin(context, Costs.remainder(best, pass.constant()), allowed);
  }

  @Override
  void trying(long bound) {
    out.reportLowerBound(Costs.add(pass.constant(), bound));
  }

  @Override
  boolean found(long excess) {
    pickFound(++solutions);
    return false;
  }

  @Override
  void searched() {
    if (fuel >= 0) {
      conclude();
    } else if (requestsLeft > 0) {
      refine(entries * GROWTH);
    } else {
      terminate();
    }
  }

  private boolean canRefine() {
    return out.options().get(GuidedBnb.ENTRIES) == 0
        && !pass.isTight()
        && entries <= GuidedBnb.MOST_ENTRIES / GROWTH
        && (pass.cells() * GROWTH * Long.BYTES) >> 19 < out.options().get(GuidedBnb.MEMORY);
  }

  private void conclude() {
    out.reportOptimum(best);
    terminate();
  }
}
