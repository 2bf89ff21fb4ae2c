package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Generalized assignment of tasks to robots. A task loads each robot by 5 to 25, and tends to be
 * cheapest on the robot that it loads most, so the hard capacities are tight.
 */
@AutoService(Generator.class)
public final class Tasks implements Generator {
  private static final Option<Integer> TASKS = Option.integer("tasks", 80, 1, 100_000, "tasks");
  private static final Option<Integer> ROBOTS = Option.integer("robots", 10, 1, 1000, "robots");
  private static final Option<Double> CAPACITY =
      Option.real(
          "capacity",
          0.8,
          0,
          1000,
          "a robot's capacity, over the load of an even share of the tasks");

  @Override
  public String name() {
    return "tasks";
  }

  @Override
  public String description() {
    return "give each task to a robot, under hard capacities";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TASKS, ROBOTS, CAPACITY);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int robots = options.get(ROBOTS);
    RandomTables.requireRoom(2.0 * options.get(TASKS) * robots * robots);
    List<Variable<Integer>> tasks =
        RandomGraphs.variables(builder, "task", options.get(TASKS), robots);
    List<int[]> loads = new ArrayList<>();
    for (Variable<Integer> task : tasks) {
      int[] load = random.ints(robots, 5, 26).toArray();
      builder.cost(task, robot -> 36 - load[robot] + random.nextInt(-8, 9));
      loads.add(load);
    }
    for (int robot : tasks.get(0).domain().values()) {
      long all = loads.stream().mapToLong(load -> load[robot]).sum();
      Capacities.add(
          builder,
          globals.apply("linear"),
          tasks,
          (task, value) -> value == robot ? loads.get(task)[robot] : 0,
          (long) (options.get(CAPACITY) * all / robots));
    }
  }
}
