package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.dcopkit.algorithms.chains.ChainMessage.Chain;
import org.dcopkit.algorithms.chains.ChainMessage.Claim;
import org.dcopkit.algorithms.internal.agents.Ints;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;

/**
 * One agent's trial moves. A move begins with a random change, and goes on for as long as it has
 * raised a violation that another change can lessen. Each change is priced by the agent that owns
 * its variable. The whole is accepted by Metropolis' rule.
 */
final class ChainSearch {
  /** The most changes of one chain. */
  private static final int LONGEST = 16;

  /** A chain is given up once it leaves more violations than this open. */
  private static final int MOST_OPEN = 3;

  /** The share of the trials that begin at a violation, if there is one. */
  private static final double FOCUSED = 0.25;

  /** In a round, an agent accepts at most so many moves of each kind for each of its variables. */
  private static final double MOVES_PER_VARIABLE = 0.5;

  /** The share of an agent's rounds that go to {@link Sequences}, if all are in some. */
  private static final double OF_SEQUENCES = 0.7;

  /** A change of a sequence counts as so many trials. */
  private static final int TRIALS_PER_SEQUENCE = 50;

  /** What multiplies the {@link #stride} when its move is made, and when it is refused. */
  private static final double LONGER = 1.2;

  private static final double SHORTER = 0.5;

  /** In constraint checks, the work of pricing a term, and that of drawing a trial. */
  private static final int CHECKS_PER_TERM = 3;

  private static final int CHECKS_PER_TRIAL = 20;

  private static final int[] NO_CHANGES = {};

  private enum Ending {
    /** It has raised no violation. */
    CLOSED,
    OPEN,
    SENT
  }

  /** By slot, the chains to send. */
  final List<List<Chain>> outgoing;

  /** The moves that were accepted here and are still to be claimed. */
  final List<Claim> accepted = new ArrayList<>();

  /** How many chains have left for a neighbour. */
  long sent;

  /** The uphill moves tried, by their class in {@link Rises}. */
  private final int[] rises = new int[Rises.CLASSES];

  private final int id;
  private final int agents;
  private final NodeContext context;
  private final RandomGenerator random;
  private final Energy energy;
  private final LocalIndex index;
  private final Domains domains;
  private final Repairs repairs;
  private final Openings openings;
  private final Sequences sequences;
  private final int[] alone;
  private final int mostMoves;

  /** After so many moves it stops searching alone. The more moves, the likelier is a conflict. */
  private double stride = 1;

  /** That of the present round. */
  double temperature;

  // The chain that is being built.
  private int[] earlier = NO_CHANGES;
  private int firstChange;
  private int firstOwnChange;
  private int firstWorsened;
  private long violationBefore;
  private double rise;
  private double allowance;
  private int vacated;

  ChainSearch(LocalView view, NodeContext context, Energy energy, Domains domains) {
    this.context = context;
    this.energy = energy;
    this.domains = domains;
    id = view.id();
    agents = view.nodeCount();
    alone = new int[] {id};
    random = context.random();
    index = energy.index;
    repairs = new Repairs(energy, domains, random);
    openings = new Openings(energy, domains, random);
    sequences = new Sequences(energy, domains, random);
    outgoing =
        Stream.<List<Chain>>generate(ArrayList::new).limit(view.neighbours().length).toList();
    mostMoves = (int) Math.ceil(MOVES_PER_VARIABLE * index.own.length);
  }

  /** Anneals the agent's own variables, and claims what has changed in the end as one move. */
  void searchAlone(int trials, List<Term> violated) {
    int limit = outgoing.isEmpty() ? trials : (int) stride;
    double total = 0;
    long before = energy.violation;
    boolean isSequence = random.nextDouble() < OF_SEQUENCES * sequences.share();
    int step = isSequence ? TRIALS_PER_SEQUENCE : 1;
    for (int trial = 0, moves = 0; trial < trials && moves < limit; trial += step) {
      if ((isSequence ? beginSequence() : begin(violated, false))
          && accepts(follow(alone, false))) {
        total += rise;
        moves++;
      } else {
        energy.undoTo(firstChange);
      }
      countChecks();
    }
    if (energy.depth() == 0) {
      return;
    }
    int[] reached = new int[index.own.length];
    Arrays.setAll(reached, i -> energy.values[index.own[i]]);
    long added = energy.violation - before;
    energy.undoTo(0);
    Ints changes = new Ints();
    for (int i = 0; i < reached.length; i++) {
      if (reached[i] != energy.values[index.own[i]]) {
        changes.add(index.variables[index.own[i]]);
        changes.add(reached[i]);
      }
    }
    if (changes.size() > 0) {
      double slack = Math.max(0, -total) + temperature * random.nextExponential();
      accepted.add(new Claim(priority(total), changes.toArray(), alone, 0, slack, total, added));
    }
  }

  /** Hears whether what it found alone was made. */
  void hear(boolean isMade) {
    stride = Math.max(1, Math.min(mostMoves, stride * (isMade ? LONGER : SHORTER)));
  }

  /** Begins chains, and keeps those that lead to a neighbour. */
  void launch(int trials, List<Term> violated) {
    for (int trial = 0; trial < trials; trial++) {
      if (begin(violated, true)) {
        var unused = follow(alone, true);
      }
      energy.undoTo(0);
      countChecks();
    }
  }

  /** Goes on with a neighbour's chain. */
  void extend(Chain chain, int reach) {
    if (accepted.size() >= mostMoves) {
      return;
    }
    earlier = chain.changes();
    firstChange = 0;
    firstWorsened = 0;
    var unused = energy.apply(earlier);
    violationBefore = energy.violation - chain.violation();
    firstOwnChange = energy.depth();
    rise = chain.rise();
    allowance = chain.slack() + rise;
    vacated = chain.vacated();
    if (repairWith(index.of(chain.next()))) {
      int[] route = Arrays.copyOf(chain.route(), chain.route().length + 1);
      route[route.length - 1] = id;
      if (accepts(follow(route, route.length <= reach))) {
        accepted.add(
            new Claim(
                priority(rise),
                changes(),
                route,
                route.length - 1,
                allowance - rise,
                rise,
                energy.violation - violationBefore));
      }
    }
    energy.undoTo(0);
    countChecks();
  }

  /** The counts of the uphill moves since this was last asked, without the zeros at their end. */
  int[] takeRises() {
    int length = rises.length;
    while (length > 0 && rises[length - 1] == 0) {
      length--;
    }
    int[] taken = Arrays.copyOf(rises, length);
    Arrays.fill(rises, 0, length, 0);
    return taken;
  }

  private void reset() {
    earlier = NO_CHANGES;
    firstChange = energy.depth();
    firstOwnChange = firstChange;
    firstWorsened = energy.worsened.size();
    violationBefore = energy.violation;
    rise = 0;
    allowance = temperature * random.nextExponential();
    vacated = Repairs.NONE;
  }

  private boolean beginSequence() {
    reset();
    rise = sequences.change(temperature);
    return energy.depth() > firstChange;
  }

  /** Makes the first change of a chain; false if there is none to make. */
  private boolean begin(List<Term> violated, boolean leaves) {
    reset();
    if (!violated.isEmpty() && random.nextDouble() < FOCUSED) {
      Term term = violated.get(random.nextInt(violated.size()));
      int member = term.cost < 0 ? repairs.member(term, firstChange, true) : Repairs.NONE;
      if (member != Repairs.NONE) {
        return repair(term, member);
      }
    }
    int variable = index.own[random.nextInt(index.own.length)];
    return change(variable, openings.value(variable, temperature, leaves));
  }

  /** Repairs the latest violation that the chain has raised, again and again. */
  private Ending follow(int[] route, boolean mayLeave) {
    while (true) {
      Term latest = null;
      int open = 0;
      for (int entry = firstWorsened; entry < energy.worsened.size(); entry++) {
        if (energy.isStillWorse(entry)) {
          latest = energy.worsened.get(entry);
          open++;
        }
      }
      int length = earlier.length / 2 + energy.depth() - firstOwnChange;
      if (latest == null) {
        return length == 1 && rise > allowance ? swap(route, mayLeave) : Ending.CLOSED;
      }
      boolean isHopeless = open > MOST_OPEN || length >= LONGEST;
      int member = isHopeless ? Repairs.NONE : repairs.member(latest, firstChange, !mayLeave);
      if (member == Repairs.NONE) {
        return Ending.OPEN;
      }
      int next = latest.members.variables()[member];
      if (!index.isOwn(next)) {
        return send(route, next);
      } else if (!repair(latest, member)) {
        return Ending.OPEN;
      }
    }
  }

  /** Follows a first change that is too dear by one that takes the value it has left. */
  private Ending swap(int[] route, boolean mayLeave) {
    int partner = openings.partner(energy.changedVariable(firstOwnChange), mayLeave);
    if (partner != Repairs.NONE && !index.isOwn(partner)) {
      return send(route, partner);
    }
    return partner != Repairs.NONE && takeVacated(partner)
        ? follow(route, mayLeave)
        : Ending.CLOSED;
  }

  private boolean takeVacated(int variable) {
    return domains.allows(variable, vacated) && change(variable, vacated);
  }

  private Ending send(int[] route, int next) {
    long added = energy.violation - violationBefore;
    outgoing
        .get(index.slots[next])
        .add(
            new Chain(
                changes(), route, index.variables[next], vacated, allowance - rise, rise, added));
    sent++;
    return Ending.SENT;
  }

  /** Finds the violation for which the sender chose this variable; without one it is a swap. */
  private boolean repairWith(int variable) {
    for (int entry = energy.worsened.size() - 1; entry >= 0; entry--) {
      Term term = energy.worsened.get(entry);
      for (int member : term.members.own()) {
        if (term.members.variables()[member] == variable && energy.isStillWorse(entry)) {
          return !energy.hasChanged(variable, 0) && repair(term, member);
        }
      }
    }
    return earlier.length == 2 && takeVacated(variable);
  }

  private boolean repair(Term term, int member) {
    return change(
        term.members.variables()[member], repairs.value(term, member, vacated, temperature));
  }

  private boolean change(int variable, int value) {
    if (value == Repairs.NONE || value == energy.values[variable]) {
      return false;
    }
    vacated = energy.values[variable];
    rise += energy.set(variable, value);
    return true;
  }

  private boolean accepts(Ending ending) {
    if (ending == Ending.CLOSED && rise > 0 && energy.violation == violationBefore) {
      rises[Rises.classOf(rise)]++;
    }
    return ending != Ending.SENT && rise <= allowance;
  }

  private int[] changes() {
    int[] all = Arrays.copyOf(earlier, earlier.length + 2 * (energy.depth() - firstOwnChange));
    for (int change = firstOwnChange, at = earlier.length; at < all.length; change++) {
      all[at++] = index.variables[energy.changedVariable(change)];
      all[at++] = energy.values[energy.changedVariable(change)];
    }
    return all;
  }

  /** Moves that gain come first. Otherwise it is random, but no two agents draw the same. */
  private long priority(double ofRise) {
    long drawn = (random.nextLong() >>> 2) / agents * agents + id;
    return ofRise < 0 ? drawn + Long.MIN_VALUE : drawn;
  }

  private void countChecks() {
    context.countChecks(CHECKS_PER_TERM * energy.checks + CHECKS_PER_TRIAL);
    energy.checks = 0;
  }
}
