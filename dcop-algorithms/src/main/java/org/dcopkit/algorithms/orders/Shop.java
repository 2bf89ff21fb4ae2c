package org.dcopkit.algorithms.orders;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.algorithms.orders.OrderMessage.Score;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Precedence;
import org.dcopkit.api.model.Structure;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Tasks;

/** An agent's functions, read as tasks and what stands in their way. */
final class Shop {
  /** As a fraction of 2^64; multiplying by it scatters the bits. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** A function that this agent prices once a candidate is whole. */
  private record Priced(CostFunction function, int[] scope, int[] tuple) {}

  /** A limited sum that this agent checks once a candidate is whole. */
  private record Limited(int sum, Sums.Outer outer) {}

  final LocalIndex index;
  final Loads loads;

  /** The own variables, in the order of {@link LocalIndex#own}. */
  final Task[] tasks;

  /**
   * By local number: the places among {@link #tasks} of those that share a hard function with it.
   */
  final int[][] rivals;

  private final List<Priced> priced = new ArrayList<>();
  private final List<Limited> limited = new ArrayList<>();

  Shop(LocalView view, NodeContext context) {
    index = new LocalIndex(view);
    loads = new Loads(index);
    long[][] unary = index.unaryCosts(view);
    tasks =
        Arrays.stream(index.own).mapToObj(own -> new Task(own, unary[own])).toArray(Task[]::new);
    List<BitSet> sharing = Stream.generate(BitSet::new).limit(index.count()).toList();
    var counted = LocalIndex.counted(view);
    for (CostFunction function : view.functions()) {
      int[] scope = index.of(function);
      if (scope.length > 1) {
        read(function, scope, counted.contains(function));
      }
      if (scope.length > 1 && function.maximum() == 0) {
        BitSet own = new BitSet();
        ownPositions(scope).forEach(position -> own.set(placeOf(scope[position])));
        Arrays.stream(scope).forEach(variable -> sharing.get(variable).or(own));
      }
      context.countChecks((long) scope.length * function.size(0));
    }
    rivals = sharing.stream().map(own -> own.stream().toArray()).toArray(int[][]::new);
    Arrays.stream(tasks).forEach(this::complete);
  }

  int placeOf(int own) {
    return Arrays.binarySearch(index.own, own);
  }

  /**
   * This agent's part of a whole candidate. Precedences and resources hold unless a task is
   * misplaced.
   */
  Score score(Candidate candidate) {
    long violations = candidate.misplaced;
    long cost = 0;
    long fingerprint = 0;
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Task task : tasks) {
      int value = candidate.values[task.variable];
      violations += task.unary[value] == INFINITY ? 1 : 0;
      cost = Costs.add(cost, task.unary[value] == INFINITY ? 0 : task.unary[value]);
      long mixed = (((long) index.variables[task.variable] << Integer.SIZE) + value) * GOLDEN_RATIO;
      fingerprint += (mixed ^ (mixed >>> Integer.SIZE)) * GOLDEN_RATIO;
      from = task.isChoice() ? from : Math.min(from, task.time(value));
      to = task.isChoice() ? to : Math.max(to, task.time(value));
    }
    for (Priced one : priced) {
      Arrays.setAll(one.tuple, position -> candidate.values[one.scope[position]]);
      long price = one.function.cost(one.tuple);
      violations += price == INFINITY ? 1 : 0;
      cost = Costs.add(cost, price == INFINITY ? 0 : price);
      candidate.checks += one.tuple.length;
    }
    long[] load = new long[1];
    for (Limited one : limited) {
      load[0] = candidate.loads[one.sum];
      violations += one.outer.amount(load) == INFINITY ? 1 : 0;
    }
    return new Score(violations, cost, fingerprint, from, to);
  }

  private void read(CostFunction function, int[] scope, boolean isCounted) {
    boolean isHard = function.maximum() == 0;
    Structure form = isHard ? function.structure().orElse(null) : null;
    Lag lag = form instanceof Sums sums ? Lag.in(sums).orElse(null) : null;
    // With a variable of two values, a precedence is only an implication.
    if (form instanceof Precedence precedence && Math.min(function.size(0), function.size(1)) > 2) {
      order(scope, precedence);
      for (int own : ownPositions(scope).toArray()) {
        Task task = tasks[placeOf(scope[own])];
        task.isOrdered = true;
        if (own == precedence.after()) {
          task.startsAt(precedence.starts());
        }
      }
    } else if (form instanceof Tasks sharing && takesTime(sharing)) {
      ownPositions(scope)
          .filter(own -> own < sharing.count())
          .forEach(own -> share(sharing, own, scope));
    } else if (form instanceof Sums sums && lag == null && loads.add(sums, scope)) {
      if (isCounted) {
        limited.add(new Limited(loads.count() - 1, sums.outer()));
      }
    } else {
      if (form instanceof Sums sums && lag != null) {
        follow(lag, sums, scope);
      }
      for (int own : ownPositions(scope).toArray()) {
        Task task = tasks[placeOf(scope[own])];
        task.isPinned |= !isHard;
        if (isHard) {
          task.obstacles.add(new Obstacle.Opaque(function, own, scope, new int[scope.length]));
        }
      }
      if (isCounted) {
        priced.add(new Priced(function, scope, new int[scope.length]));
      }
    }
  }

  /**
   * An inequality of two times makes them tasks, and so does a condition on them among others. An
   * equality does not, since quantities are tied in the same way.
   */
  private void follow(Lag lag, Sums form, int[] scope) {
    int[] times = Arrays.stream(lag.times()).map(position -> scope[position]).toArray();
    List<Precedence> implied = form.sums().size() == 1 ? lag.precedences(form.outer()) : List.of();
    implied.forEach(precedence -> order(times, precedence));
    if (implied.size() == 1 || form.sums().size() > 1) {
      ownPositions(times).forEach(own -> tasks[placeOf(times[own])].isOrdered = true);
    }
  }

  private void order(int[] scope, Precedence form) {
    int before = scope[form.before()];
    int after = scope[form.after()];
    if (index.isOwn(after)) {
      Task task = tasks[placeOf(after)];
      task.obstacles.add(0, new Obstacle.After(before, form));
    }
    if (index.isOwn(before)) {
      tasks[placeOf(before)].obstacles.add(0, new Obstacle.Before(after, form));
    }
  }

  private void share(Tasks form, int own, int[] scope) {
    Task task = tasks[placeOf(scope[own])];
    task.startsAt(form.starts(own));
    if (form.duration(own) == 0 || form.demand(own) == 0) {
      return;
    }
    task.duration = Math.max(task.duration, (double) form.duration(own));
    int other = 1 - own;
    boolean isDisjunction =
        form.count() == 2
            && form.duration(other) > 0
            && form.demand(own) <= form.capacity()
            && form.demand(own) + form.demand(other) > form.capacity();
    task.obstacles.add(
        isDisjunction
            ? new Obstacle.Apart(
                form.starts(own),
                form.duration(own),
                scope[other],
                form.starts(other),
                form.duration(other))
            : new Obstacle.Resource(form, own, scope));
  }

  /** A task that no function has given a start counts its time from its first value. */
  private void complete(Task task) {
    if (loads.concern(task.variable)) {
      task.obstacles.add(loads.obstacle(task.variable));
      task.duration = Math.max(task.duration, loads.duration(task.variable));
    }
    if (task.duration > 1 || task.isOrdered) {
      task.startsAt(LongStream.range(0, task.unary.length).toArray());
    }
  }

  private IntStream ownPositions(int[] scope) {
    return IntStream.range(0, scope.length).filter(position -> index.isOwn(scope[position]));
  }

  /** Tasks that last one step only say that values differ. */
  private static boolean takesTime(Tasks form) {
    return IntStream.range(0, form.count()).anyMatch(task -> form.duration(task) > 1);
  }
}
