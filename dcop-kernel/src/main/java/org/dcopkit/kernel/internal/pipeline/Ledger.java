package org.dcopkit.kernel.internal.pipeline;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.inject.Inject;
import javax.inject.Provider;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.kernel.Progress;
import org.dcopkit.kernel.internal.SolveScope;
import org.dcopkit.kernel.internal.phase.BrokenContract;
import org.dcopkit.kernel.internal.phase.Count;
import org.dcopkit.kernel.internal.phase.Hosting;
import org.dcopkit.kernel.internal.phase.Script;
import org.dcopkit.kernel.internal.phase.Traffic;
import org.dcopkit.kernel.remote.Price;
import org.jspecify.annotations.Nullable;

/** The best solution and the best bound of a run. No node can read it. */
@SolveScope
final class Ledger {
  private final Problem problem;
  private final Traffic traffic;

  /** A provider, since it depends on the stack, which is chosen only once the run has begun. */
  private final Provider<Hosting> hosting;

  private final List<Progress> history = new ArrayList<>();
  private final List<Consumer<Progress>> listeners = new ArrayList<>();
  private long began = System.nanoTime();
  private int @Nullable [] best;
  private long cost = INFINITY;
  private Score score = Score.ZERO;
  private volatile long bound = -1;
  private String boundAuthor = "";
  private long boundRises;
  private boolean proved;

  @Inject
  Ledger(Problem problem, Traffic traffic, Provider<Hosting> hosting) {
    this.problem = problem;
    this.traffic = traffic;
    this.hosting = hosting;
  }

  synchronized void startClock() {
    began = System.nanoTime();
  }

  synchronized void listen(Consumer<Progress> listener) {
    listeners.add(listener);
  }

  /** Where the nodes of a phase report. */
  Verify open(Script script) {
    return new Verify(problem, this, script.protocol().name(), script.hasExtras());
  }

  /** Prices assignments and keeps the best. */
  long[] offer(List<int[]> assignments) {
    List<Price> prices = hosting.get().price(assignments);
    for (int i = 0; i < prices.size(); i++) {
      keepIfBest(assignments.get(i), prices.get(i));
    }
    return prices.stream().mapToLong(Price::cost).toArray();
  }

  private synchronized void keepIfBest(int[] assignment, Price price) {
    boolean breaksTie = price.cost() == cost && best != null && price.score().compareTo(score) < 0;
    if (price.cost() < cost || breaksTie) {
      best = assignment;
      cost = price.cost();
      score = price.score();
      hosting.get().improved(assignment, price);
      checkBound();
      Progress now = progress();
      history.add(now);
      listeners.forEach(listener -> listener.accept(now));
    }
  }

  void raiseBound(long value, String author) {
    if (value <= bound) {
      return;
    }
    synchronized (this) {
      bound = Math.max(bound, value);
      boundAuthor = author;
      checkBound();
      // A bound may rise millions of times; the curve keeps ever fewer of them.
      if (++boundRises % Math.max(1, Long.highestOneBit(boundRises) / 32) == 0) {
        history.add(progress());
      }
    }
  }

  synchronized void prove() {
    proved = true;
  }

  /** Forgets every claim, after a failure. */
  synchronized void distrust() {
    proved = false;
    bound = -1;
  }

  /** The cost of the best solution, or infinity. */
  synchronized long cost() {
    return cost;
  }

  /** The best lower bound. */
  long bound() {
    return Math.max(0, bound);
  }

  synchronized int @Nullable [] best() {
    return best;
  }

  /** Whether nothing is left to search for. */
  synchronized boolean isSettled() {
    boolean boundDecides =
        problem.valuation() != Valuation.LEXICOGRAPHIC || best == null || cost == 0;
    return proved || (boundDecides && Math.max(0, bound) >= Math.min(cost, problem.limit()));
  }

  synchronized Progress progress() {
    long shown = isSettled() ? cost : bound;
    Count count = traffic.count();
    return new Moment(
        Duration.ofNanos(System.nanoTime() - began),
        count.messages(),
        count.hop(),
        toUser(cost),
        toUser(shown));
  }

  synchronized List<Progress> history() {
    return List.copyOf(history);
  }

  String show(long internal) {
    return toUser(internal).map(BigDecimal::toPlainString).orElse("infinity");
  }

  private Optional<BigDecimal> toUser(long internal) {
    return internal < 0 || internal == INFINITY
        ? Optional.empty()
        : Optional.of(problem.scale().toUser(internal));
  }

  private void checkBound() {
    if (bound > cost) {
      throw new BrokenContract(
          boundAuthor
              + " claimed a bound of "
              + show(bound)
              + ", but a solution costs "
              + show(cost));
    }
  }

  private record Moment(
      Duration elapsed,
      long messages,
      long hops,
      Optional<BigDecimal> cost,
      Optional<BigDecimal> bound)
      implements Progress {}
}
