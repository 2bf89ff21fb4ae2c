package org.dcopkit.algorithms.chains;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.dcopkit.algorithms.chains.ChainMessage.Changes;
import org.dcopkit.algorithms.chains.ChainMessage.Plan;
import org.dcopkit.algorithms.chains.ChainMessage.Tally;
import org.dcopkit.algorithms.chains.ChainMessage.Verdict;
import org.dcopkit.algorithms.chains.ChainMessage.Vetoes;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.agent.Inbox;
import org.dcopkit.api.agent.Links;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.TreeSum;
import org.dcopkit.api.model.Costs;
import org.jspecify.annotations.Nullable;

/**
 * One agent. Between rounds it hears its neighbours' changes and adds its cost to a tally. The
 * root's verdict on a round holds the plan for one a fixed number later, so delays change nothing.
 */
final class ChainNode implements Node {
  /**
   * The rounds that may be played but not yet judged. A tally and its verdict take about as long.
   */
  static final int WINDOW = 6;

  /**
   * An agent makes as many trials for so many neighbours as for one variable, since they cost
   * messages.
   */
  private static final double NEIGHBOURS_PER_VARIABLE = 4;

  /** In one round it makes no more than so many trials for each of its values. */
  private static final double TRIALS_PER_VALUE = 4;

  /** What the agent waits for: the neighbours' changes, the end of a round, or the next plan. */
  private enum Stage {
    HEARING,
    PLAYING,
    RESTING
  }

  /** The parts that need the neighbours' first values. */
  private record Parts(Energy energy, Weights weights, ChainSearch search, Round round) {}

  private final LocalView view;
  private final NodeContext context;
  private final int[] neighbours;
  private final LocalIndex index;
  private final Domains domains;
  private final Inbox inbox;
  private final TreeSum<Tally> tallies;
  private final int[] values;
  private final int trials;
  private final Deque<Plan> plans = new ArrayDeque<>();

  /** The own values in each round that is still to be judged. */
  private final Deque<int[]> unjudged = new ArrayDeque<>();

  private @Nullable Parts parts;
  private int[] best;
  private long bestCost;
  private long judged;
  private Stage stage = Stage.HEARING;
  private Plan plan = Cooling.FIRST;

  /** The own changes of the last round, which the neighbours have yet to hear. */
  private int[] agreed = {};

  private boolean ended;

  ChainNode(LocalView view, NodeContext context) {
    this.view = view;
    this.context = context;
    neighbours = view.neighbours();
    index = new LocalIndex(view);
    domains = new Domains(view, index);
    inbox = new Inbox(neighbours);
    Links tree = Links.balanced(view.id(), view.nodeCount());
    Cooling root = tree.isRoot() ? new Cooling(view, context) : null;
    // Through the runtime, so that even a lone agent can be paused.
    tallies =
        new TreeSum<>(
            tree,
            context,
            Tally::plus,
            total -> context.send(view.id(), requireNonNull(root).judge(total)));
    for (int early = 0; early < WINDOW; early++) {
      plans.add(Cooling.FIRST);
    }
    values = new int[index.count()];
    best = startValues();
    bestCost = view.limit();
    long moves = Arrays.stream(index.own).mapToLong(own -> domains.of(own).length).sum();
    int effort = context.options().get(ChainAnnealing.TRIALS);
    trials =
        (int)
            Math.min(
                TRIALS_PER_VALUE * (double) moves,
                effort * (index.own.length + neighbours.length / NEIGHBOURS_PER_VARIABLE));
  }

  @Override
  public void start() {
    for (int i = 0; i < best.length; i++) {
      values[index.own[i]] = best[i];
    }
    tell(new Changes(changesTo(best), List.of()));
    act();
  }

  @Override
  public void receive(int sender, Message message) {
    if (message instanceof Tally tally) {
      tallies.receive(sender, tally);
    } else if (message instanceof Verdict verdict) {
      follow(verdict);
    } else if (message instanceof Vetoes vetoes) {
      requireNonNull(parts).round.take(vetoes);
    } else {
      inbox.receive(sender, message);
    }
  }

  @Override
  public void act() {
    while (!ended) {
      if (stage == Stage.HEARING && inbox.isComplete()) {
        play(hearChanges());
      } else if (stage == Stage.PLAYING && requireNonNull(parts).round.advance()) {
        agreed = parts.round.conclude();
        stage = Stage.RESTING;
      } else if (stage == Stage.RESTING && !plans.isEmpty()) {
        plan = plans.remove();
        announce(requireNonNull(parts));
      } else {
        return;
      }
    }
  }

  /** Another algorithm may have found a better solution meanwhile. */
  @Override
  public void resumed() {
    if (view.limit() < bestCost) {
      bestCost = view.limit();
      best = startValues();
    }
  }

  private void announce(Parts now) {
    int[] changes = plan.restores() ? changesTo(best) : agreed;
    var unused = now.energy.apply(changes);
    now.energy.keep();
    tell(
        new Changes(
            changes,
            plan.restores() ? List.of() : now.round.prepare(plan, trials, now.weights.violated)));
  }

  private void play(Parts now) {
    now.energy.smoothing = plan.smoothing();
    now.weights.update(plan);
    tally(now);
    stage = Stage.PLAYING;
    now.round.begin(plan, trials, now.weights.violated);
  }

  private Parts hearChanges() {
    for (int slot = 0; slot < neighbours.length; slot++) {
      int[] changes = ((Changes) inbox.get(slot)).changes();
      if (parts != null) {
        var unused = parts.energy.apply(changes);
      }
      for (int at = 0; parts == null && at < changes.length; at += 2) {
        int local = index.of(changes[at]);
        if (local != LocalIndex.UNKNOWN) {
          values[local] = changes[at + 1];
        }
      }
    }
    if (parts == null) {
      Energy energy = new Energy(index, new Terms(view, context, index, values), values);
      ChainSearch search = new ChainSearch(view, context, energy, domains);
      Round round = new Round(view, context, inbox, energy, search);
      parts = new Parts(energy, new Weights(energy.terms), search, round);
    }
    parts.energy.keep();
    return parts;
  }

  private void tally(Parts now) {
    long cost = 0;
    long violated = 0;
    for (Term term : now.energy.terms.counted) {
      cost = Costs.add(cost, Math.max(0, term.cost));
      violated += term.cost < 0 ? 1 : 0;
    }
    int[] own = new int[index.own.length];
    Arrays.setAll(own, i -> values[index.own[i]]);
    unjudged.add(own);
    tallies.add(
        new Tally(cost, violated, now.search.sent, now.search.takeRises(), now.round.made.clone()));
    now.search.sent = 0;
    Arrays.fill(now.round.made, 0);
  }

  private void follow(Verdict verdict) {
    int[] own = unjudged.remove();
    if (verdict.isBest()) {
      best = verdict.cost() < bestCost ? own : best;
      bestCost = Math.min(bestCost, verdict.cost());
      for (int i = 0; i < own.length; i++) {
        context.reportValue(judged, index.variables[index.own[i]], own[i]);
      }
    }
    judged++;
    plans.add(verdict.plan());
    tallies.sendDown(verdict);
    if (verdict.isLast()) {
      ended = true;
      context.finish();
    }
  }

  private void tell(Changes message) {
    stage = Stage.HEARING;
    for (int neighbour : neighbours) {
      context.send(neighbour, message);
    }
    inbox.expectAll();
  }

  private int[] changesTo(int[] own) {
    int[] changes = new int[2 * own.length];
    Arrays.setAll(changes, at -> at % 2 == 0 ? index.variables[index.own[at / 2]] : own[at / 2]);
    return changes;
  }

  private int[] startValues() {
    return Arrays.stream(index.own)
        .map(
            own ->
                view.startValue(index.variables[own])
                    .orElseGet(
                        () -> domains.of(own)[context.random().nextInt(domains.of(own).length)]))
        .toArray();
  }
}
