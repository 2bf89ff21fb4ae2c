package org.dcopkit.formats.internal.expression.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.expression.split.Period.Start;
import org.dcopkit.formats.internal.expression.split.Period.Window;

/**
 * Periods with one capacity, in which each variable has one demand. Each task is given the least
 * duration that covers its windows, so the {@code cumulative} of those tasks implies every period.
 * The converse has to be checked.
 */
final class Resource {
  /** With more resources than this to choose from, a period is not offered to the older ones. */
  private static final int MOST_OPEN = 256;

  private final List<Period> periods = new ArrayList<>();

  /** By the index of a variable, any one of its windows. */
  private final SortedMap<Integer, Window> tasks = new TreeMap<>();

  /** Joins the periods that name the same variables, and then those of the rest that share some. */
  static void join(List<Period> all, BiConsumer<List<?>, SumSplitter.Found> join) {
    List<Period> open = all;
    for (boolean isStrict : List.of(true, false)) {
      List<Resource> resources = new ArrayList<>();
      open.forEach(period -> place(period, resources, isStrict));
      open = new ArrayList<>();
      for (Resource one : resources) {
        if (one.isCumulative()) {
          join.accept(
              one.periods,
              new SumSplitter.Found("cumulative", one.scope(), null, one.parameters()));
        } else {
          open.addAll(one.periods);
        }
      }
    }
  }

  private static void place(Period period, List<Resource> resources, boolean isStrict) {
    for (int i = resources.size() - 1; i >= Math.max(0, resources.size() - MOST_OPEN); i--) {
      if (resources.get(i).takes(period, isStrict)) {
        return;
      }
    }
    Resource fresh = new Resource();
    fresh.takes(period, isStrict);
    resources.add(fresh);
  }

  /** Takes a period if it fits: it names the same variables or, unless strict, shares a task. */
  private boolean takes(Period period, boolean isStrict) {
    if (!periods.isEmpty()) {
      Period first = periods.get(0);
      boolean isRelated =
          isStrict
              ? first.named().equals(period.named())
              : !Collections.disjoint(tasks.keySet(), period.windows().keySet());
      if (first.capacity() != period.capacity()
          || !isRelated
          || period.windows().entrySet().stream()
              .anyMatch(
                  e ->
                      tasks.getOrDefault(e.getKey(), e.getValue()).demand()
                          != e.getValue().demand())) {
        return false;
      }
    }
    periods.add(period);
    tasks.putAll(period.windows());
    return true;
  }

  private List<Variable<?>> scope() {
    return tasks.values().stream().<Variable<?>>map(task -> task.start().variable()).toList();
  }

  private Map<String, Object> parameters() {
    return new TreeMap<>(
        Map.of(
            "durations", List.copyOf(durations().values()),
            "demands", tasks.values().stream().map(Window::demand).toList(),
            "capacity", periods.get(0).capacity()));
  }

  /**
   * Whether the periods say all that the {@code cumulative} does. A load rises only where a task
   * starts, so each such time must have its period, unless all its tasks fit together.
   */
  private boolean isCumulative() {
    if (tasks.size() < 2 || periods.size() < 2) {
      return false;
    }
    long step = step();
    Map<Integer, Long> durations = durations();
    long first =
        tasks.values().stream().mapToLong(task -> task.start().first()).min().orElseThrow();
    long last = tasks.values().stream().mapToLong(task -> task.start().last()).max().orElseThrow();
    if (Collections.max(durations.values()) <= step || (last - first) / step > Domain.MAX_SIZE) {
      return false;
    }
    Set<Map<Integer, Window>> stated = new HashSet<>();
    periods.forEach(period -> stated.add(period.windows()));
    for (long time = first; time <= last; time += step) {
      Map<Integer, Window> running = runningAt(time, durations);
      long now = time;
      if (running.values().stream().anyMatch(window -> window.to() == now)
          && running.values().stream().mapToLong(Window::demand).sum() > periods.get(0).capacity()
          && !stated.contains(running)) {
        return false;
      }
    }
    return true;
  }

  private Map<Integer, Window> runningAt(long time, Map<Integer, Long> durations) {
    Map<Integer, Window> running = new HashMap<>();
    tasks.forEach(
        (index, task) -> {
          Start start = task.start();
          long earliest = time - durations.getOrDefault(index, 0L) + 1;
          long from =
              Math.max(
                  start.first(), earliest + Math.floorMod(start.first() - earliest, start.step()));
          long to =
              Math.min(start.last(), time - Math.floorMod(time - start.first(), start.step()));
          if (from <= to) {
            running.put(index, new Window(start, from, to, task.demand()));
          }
        });
    return running;
  }

  private SortedMap<Integer, Long> durations() {
    long step = step();
    SortedMap<Integer, Long> durations = new TreeMap<>();
    for (Period period : periods) {
      long time = period.time();
      period
          .windows()
          .forEach((index, w) -> durations.merge(index, time - w.from() + step, Math::max));
    }
    return durations;
  }

  /** All starts of all tasks are multiples of this apart. */
  private long step() {
    long origin = tasks.values().iterator().next().start().first();
    return tasks.values().stream()
        .map(Window::start)
        .mapToLong(start -> Costs.gcd(start.step(), start.first() - origin))
        .reduce(0, Costs::gcd);
  }
}
