package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Observation scheduling. A request is served in one of its windows, each a satellite and a time,
 * for 0 to 5; the last value loses it, for 10 to 100. Two observations of one satellite must be 10
 * apart, and each takes 1 to 9 of that satellite's memory.
 */
@AutoService(Generator.class)
public final class Satellites implements Generator {
  private static final Option<Integer> REQUESTS =
      Option.integer("requests", 250, 1, 10_000, "requests");
  private static final Option<Integer> SATELLITES =
      Option.integer("satellites", 8, 1, 1000, "satellites");
  private static final Option<Integer> WINDOWS =
      Option.integer("windows", 4, 1, 20, "windows of each request");
  private static final Option<Integer> HORIZON =
      Option.integer("horizon", 300, 1, 1_000_000, "times at which a window may start");
  private static final Option<Integer> MEMORY =
      Option.integer("memory", 100, 0, 1_000_000, "the memory of each satellite");
  private static final int GAP = 10;

  private record Window(int satellite, int time) {}

  private record Request(Variable<Integer> choice, List<Window> windows, int data) {
    boolean uses(int value, int satellite) {
      return value < windows.size() && windows.get(value).satellite == satellite;
    }
  }

  @Override
  public String name() {
    return "satellites";
  }

  @Override
  public String description() {
    return "serve requests in windows that clash, with little memory on each satellite";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(REQUESTS, SATELLITES, WINDOWS, HORIZON, MEMORY);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int count = options.get(REQUESTS);
    int lost = options.get(WINDOWS);
    int fleet = options.get(SATELLITES);
    double clashing = Math.min(1, 2.0 * GAP * lost * lost / fleet / options.get(HORIZON));
    RandomTables.requireRoom(clashing * count * count / 2 * (lost + 1) * (lost + 1));
    List<Request> requests = new ArrayList<>();
    for (Variable<Integer> choice : RandomGraphs.variables(builder, "request", count, lost + 1)) {
      List<Window> windows =
          Stream.generate(
                  () -> new Window(random.nextInt(fleet), random.nextInt(options.get(HORIZON))))
              .limit(lost)
              .toList();
      Request request = new Request(choice, windows, random.nextInt(1, 10));
      builder.cost(choice, value -> value == lost ? random.nextInt(10, 101) : random.nextInt(6));
      requests.forEach(earlier -> separate(builder, earlier, request));
      requests.add(request);
    }
    IntStream.range(0, fleet)
        .forEach(
            satellite -> {
              List<Request> users =
                  requests.stream()
                      .filter(
                          request ->
                              request.windows.stream().anyMatch(w -> w.satellite == satellite))
                      .toList();
              if (!users.isEmpty()) {
                Capacities.add(
                    builder,
                    globals.apply("linear"),
                    users.stream().map(Request::choice).toList(),
                    (i, value) -> users.get(i).uses(value, satellite) ? users.get(i).data : 0,
                    options.get(MEMORY));
              }
            });
  }

  private static void separate(ProblemBuilder builder, Request a, Request b) {
    List<int[]> clashes = new ArrayList<>();
    for (int i = 0; i < a.windows.size(); i++) {
      Window window = a.windows.get(i);
      for (int j = 0; j < b.windows.size(); j++) {
        if (b.uses(j, window.satellite) && Math.abs(window.time - b.windows.get(j).time) < GAP) {
          clashes.add(new int[] {i, j});
        }
      }
    }
    if (!clashes.isEmpty()) {
      CostGrid grid = new CostGrid(a.choice.size(), b.choice.size());
      clashes.forEach(grid::forbid);
      builder.table(List.of(a.choice, b.choice), grid);
    }
  }
}
