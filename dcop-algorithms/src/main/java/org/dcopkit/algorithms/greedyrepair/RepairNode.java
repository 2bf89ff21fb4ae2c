package org.dcopkit.algorithms.greedyrepair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Begin;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Command;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Commit;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Deleted;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Delta;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Memorize;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Memorized;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Priced;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Ready;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Revise;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Turn;
import org.dcopkit.algorithms.greedyrepair.RepairMessage.Update;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Score;
import org.jspecify.annotations.Nullable;

/** One agent: it holds its values and its copies for each lane, and obeys the leader. */
final class RepairNode implements Node {
  private final LocalView view;
  private final NodeContext context;
  private final Plan plan;
  private final Territory territory;
  private final LiveValues live;
  private final @Nullable Leader leader;
  private final Queue<Command> commands = new ArrayDeque<>();
  private final Map<Integer, State> lanes = new HashMap<>();
  private @Nullable BaseLandscape landscape;

  /** Whether the values for the {@link Begin} at the head of the queue have been drawn. */
  private boolean hasDrawn;

  private boolean hasBegun;

  /** What the last turn ended on. */
  private int[] offered = new int[0];

  /** A lane as this agent sees it. */
  private static final class State {
    final int[] values;
    long news;

    State(int slots) {
      values = new int[slots];
    }
  }

  RepairNode(LocalView view, NodeContext context, Plan plan) {
    this.view = view;
    this.context = context;
    this.plan = plan;
    territory = new Territory(view);
    live = new LiveValues(view, context, territory);
    leader = view.id() == Leader.ID ? new Leader(view, context, plan) : null;
  }

  @Override
  public void start() {
    context.send(
        Leader.ID,
        plan.arcConsistency()
            ? live.revise()
            : new Ready(territory.neighbours(), new int[0], false));
  }

  @Override
  public void receive(int sender, Message message) {
    if (message instanceof Command command) {
      commands.add(command);
    } else if (message instanceof Update update) {
      State lane = lane(update.lane());
      lane.news++;
      for (int i = 0; i < update.variables().length; i++) {
        lane.values[territory.slot(update.variables()[i])] = update.values()[i];
      }
    } else if (message instanceof Deleted deleted) {
      lane(0).news++;
      live.hear(deleted);
    } else {
      requireNonNull(leader).receive(sender, message);
    }
  }

  @Override
  public void act() {
    while (!commands.isEmpty() && obey(commands.element())) {
      commands.remove();
    }
  }

  /** False if news must come in first. */
  private boolean obey(Command command) {
    if (command instanceof Turn turn) {
      if (lane(turn.lane()).news < turn.news()) {
        return false;
      }
      search(turn);
    } else if (command instanceof Begin begin) {
      return begin(begin);
    } else if (command instanceof Revise revise) {
      if (lane(0).news < revise.news()) {
        return false;
      }
      context.send(Leader.ID, live.revise());
    } else if (command instanceof Commit commit) {
      adopt(commit.lane(), offered, changes(lane(commit.lane()).values, offered));
    } else if (command instanceof Memorize memorize) {
      int[] values = lane(memorize.lane()).values;
      for (int slot = 0; slot < territory.ownCount(); slot++) {
        context.reportValue(
            memorize.solution(), territory.variable(slot), holding().original(slot, values));
      }
      context.send(Leader.ID, new Memorized(memorize.lane()));
    } else {
      context.finish();
    }
    return true;
  }

  private boolean begin(Begin begin) {
    State lane = lane(begin.lane());
    if (!hasDrawn) {
      hasDrawn = true;
      adopt(
          begin.lane(),
          hasBegun ? draw(lane.values) : withStart(draw(lane.values)),
          territory.audience(slot -> true));
    }
    hasBegun = true;
    if (lane.news < begin.news()) {
      return false;
    }
    hasDrawn = false;
    int[] share = holding().share();
    context.countChecks(share.length);
    context.send(Leader.ID, new Priced(begin.lane(), holding().score(share, lane.values)));
    return true;
  }

  private void search(Turn turn) {
    int[] before = lane(turn.lane()).values;
    boolean waitsForCommit = plan.schedule() == Schedule.BEST;
    offered = plan.restart() && turn.flipsDone() == 0 ? draw(before) : before.clone();
    long flipsDone = turn.flipsDone();
    do {
      flipsDone = landscape().search(plan, turn, flipsDone, offered);
    } while (waitsForCommit && flipsDone > 0);
    int[] touched = holding().touched(before, offered);
    context.countChecks(2L * touched.length);
    Score change = holding().score(touched, offered).minus(holding().score(touched, before));
    SortedMap<Integer, int[]> audience = changes(before, offered);
    if (!waitsForCommit) {
      adopt(turn.lane(), offered, audience);
    }
    int[] notified = audience.keySet().stream().mapToInt(agent -> agent).toArray();
    context.send(Leader.ID, new Delta(turn.lane(), change, notified, flipsDone));
  }

  private SortedMap<Integer, int[]> changes(int[] before, int[] after) {
    return territory.audience(slot -> before[slot] != after[slot]);
  }

  private void adopt(int lane, int[] values, SortedMap<Integer, int[]> audience) {
    System.arraycopy(values, 0, lane(lane).values, 0, territory.ownCount());
    audience.forEach(
        (agent, slots) -> {
          int[] variables = new int[slots.length];
          int[] originals = new int[slots.length];
          Arrays.setAll(variables, i -> territory.variable(slots[i]));
          Arrays.setAll(originals, i -> holding().original(slots[i], values));
          context.send(agent, new Update(lane, variables, originals));
        });
  }

  /** The same copies, with random values of its own. */
  private int[] draw(int[] values) {
    int[] drawn = values.clone();
    for (int slot = 0; slot < territory.ownCount(); slot++) {
      drawn[slot] = context.random().nextInt(holding().size(slot));
    }
    return drawn;
  }

  /** The first try begins from the start values that arc consistency has left. */
  private int[] withStart(int[] values) {
    for (int slot = 0; slot < territory.ownCount(); slot++) {
      int index = holding().indexOf(slot, view.startValue(territory.variable(slot)).orElse(-1));
      values[slot] = index < 0 ? values[slot] : index;
    }
    return values;
  }

  private State lane(int lane) {
    return lanes.computeIfAbsent(lane, unused -> new State(territory.slotCount()));
  }

  private Holding holding() {
    return landscape().holding;
  }

  /** Made for the first try, when no more values will be deleted. */
  private BaseLandscape landscape() {
    if (landscape == null) {
      landscape = BaseLandscape.of(new Holding(view, territory, live.own()), context);
    }
    return landscape;
  }
}
