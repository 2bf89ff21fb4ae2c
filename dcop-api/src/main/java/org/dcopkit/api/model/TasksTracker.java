package org.dcopkit.api.model;

/** Keeps the load of each period, so that a change touches only the periods of its task. */
final class TasksTracker implements Tracker {
  /** The price of a change visits each period of its task four times. */
  private static final int CHECKS_PER_PERIOD = 2;

  private final long[] demands;
  private final Timeline timeline;
  private final int[] tuple;
  private final long[] loads;
  private final long[] running;
  private final int checks;
  private long excess;

  TasksTracker(Tasks tasks, int[] tuple) {
    this.tuple = tuple.clone();
    demands = tasks.demands;
    timeline = tasks.timeline();
    loads = new long[timeline.periods()];
    running = new long[loads.length + 1];
    long periods = 0;
    for (int task = 0; task < demands.length; task++) {
      add(task, 1);
      periods += timeline.to[task][0] - timeline.from[task][0];
    }
    checks = (int) (1 + CHECKS_PER_PERIOD * periods / Math.max(1, demands.length));
  }

  @Override
  public long cost() {
    return excess;
  }

  @Override
  public void set(int position, int value) {
    add(position, -1);
    tuple[position] = value;
    add(position, 1);
  }

  @Override
  public long costWith(int position, int value) {
    int present = tuple[position];
    set(position, value);
    long cost = excess;
    set(position, present);
    return cost;
  }

  @Override
  public void costsWith(int position, long[] into) {
    add(position, -1);
    timeline.place(loads, excess, position, demands[position], running, into);
    add(position, 1);
  }

  @Override
  public int checks() {
    return checks;
  }

  private void add(int task, int sign) {
    if (demands[task] != 0) {
      int value = tuple[task];
      int first = timeline.from[task][value];
      excess += timeline.add(loads, first, timeline.to[task][value], sign * demands[task]);
    }
  }
}
