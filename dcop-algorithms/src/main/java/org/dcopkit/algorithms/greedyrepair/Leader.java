package org.dcopkit.algorithms.greedyrepair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.End;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Memorize;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Ready;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Reply;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Revise;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Score;
import org.jspecify.annotations.Nullable;

/** The first agent's second role: it starts the tries and knows the best valuation so far. */
final class Leader {
  static final int ID = 0;

  private final LocalView view;
  private final NodeContext context;
  private final Plan plan;
  private final int[][] neighbours;
  private final long[] deletions;
  private final BitSet stale = new BitSet();
  private final List<Lane> lanes = new ArrayList<>();
  private int readyDue;
  private int triesBegun;
  private int triesEnded;
  private @Nullable Score best;
  private long solutions;
  private boolean ended;

  Leader(LocalView view, NodeContext context, Plan plan) {
    this.view = view;
    this.context = context;
    this.plan = plan;
    neighbours = new int[view.nodeCount()][];
    deletions = new long[view.nodeCount()];
    readyDue = view.nodeCount();
  }

  void receive(int sender, Message message) {
    if (ended) {
      return;
    }
    if (message instanceof Reply reply) {
      lanes.get(reply.lane()).receive(sender, reply);
    } else {
      ready(sender, (Ready) message);
    }
  }

  private void ready(int sender, Ready ready) {
    if (ready.wipedOut()) {
      context.reportOptimum(view.limit());
      end();
      return;
    }
    neighbours[sender] = ready.neighbours();
    for (int agent : ready.notified()) {
      deletions[agent]++;
      stale.set(agent);
    }
    if (--readyDue > 0) {
      return;
    }
    readyDue = stale.cardinality();
    stale.stream().forEach(agent -> context.send(agent, new Revise(deletions[agent])));
    stale.clear();
    if (readyDue == 0) {
      int[][] rounds = plan.schedule().rounds(neighbours);
      int count = plan.schedule() == Schedule.PIPELINE ? neighbours.length : 1;
      for (; triesBegun < Math.min(count, plan.tries()); triesBegun++) {
        long[] news = lanes.isEmpty() ? deletions : new long[neighbours.length];
        lanes.add(new Lane(lanes.size(), this, context, plan, neighbours, rounds, news));
        lanes.get(triesBegun).begin();
      }
    }
  }

  /** Has a lane's assignment memorized if it is the best so far, and tells whether it is. */
  boolean offer(int lane, Score score) {
    long cost = view.valuation().cost(score);
    if (cost >= view.limit() || (best != null && view.valuation().compare(score, best) >= 0)) {
      return false;
    }
    best = score;
    context.reportCost(++solutions, cost);
    broadcast(new Memorize(lane, solutions));
    return true;
  }

  boolean meetsTarget(Score score) {
    long cost = view.valuation().cost(score);
    return cost < view.limit() && cost <= plan.target();
  }

  /** An only agent has made an exact turn. */
  void prove() {
    context.reportOptimum(best == null ? view.limit() : view.valuation().cost(best));
    end();
  }

  void tryEnded(Lane lane) {
    if (++triesEnded == plan.tries()) {
      end();
    } else if (triesBegun < plan.tries()) {
      triesBegun++;
      lane.begin();
    }
  }

  void end() {
    ended = true;
    broadcast(new End());
  }

  private void broadcast(Message message) {
    for (int agent = 0; agent < neighbours.length; agent++) {
      context.send(agent, message);
    }
  }
}
