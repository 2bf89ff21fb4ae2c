package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Meetings in an organization chart, with a variable for each meeting. A manager meets their
 * reports, or some reports meet each other. People price each slot, and cannot be in two at once.
 */
@AutoService(Generator.class)
public final class HierarchicalMeetings implements Generator {
  private static final Option<Integer> MEETINGS =
      Option.integer("meetings", 10, 1, 100_000, "meetings to schedule");
  private static final Option<Integer> SLOTS = Option.integer("slots", 10, 1, 1000, "time slots");
  private static final Option<Integer> REPORTS =
      Option.integer("reports", 3, 2, 20, "people who report to each manager");
  private static final Option<Integer> PER_TEAM =
      Option.integer("per-team", 3, 1, 100, "meetings within each manager's team");
  private static final int HIGHEST_PRICE = 10;

  @Override
  public String name() {
    return "hierarchical-meetings";
  }

  @Override
  public String description() {
    return "meetings of the teams of an organization chart, one variable a meeting";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MEETINGS, SLOTS, REPORTS, PER_TEAM);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int reports = options.get(REPORTS);
    Domain<Integer> slots = Domain.range(0, options.get(SLOTS) - 1);
    Map<Integer, int[]> prices = new HashMap<>();
    Map<Integer, List<Variable<Integer>>> diaries = new HashMap<>();
    for (int m = 0; m < options.get(MEETINGS); m++) {
      int manager = m / options.get(PER_TEAM);
      List<Integer> team =
          IntStream.rangeClosed(1, reports).mapToObj(i -> manager * reports + i).toList();
      List<Integer> people =
          m % options.get(PER_TEAM) == 0
              ? Stream.concat(Stream.of(manager), team.stream()).toList()
              : RandomGraphs.shuffled(team, random).subList(0, random.nextInt(2, reports + 1));
      Variable<Integer> meeting = builder.variable("m" + m, slots);
      Set<Variable<Integer>> clashes = new LinkedHashSet<>();
      List<int[]> attending = new ArrayList<>();
      for (int person : people) {
        attending.add(
            prices.computeIfAbsent(
                person, unused -> random.ints(slots.size(), 0, HIGHEST_PRICE + 1).toArray()));
        List<Variable<Integer>> diary =
            diaries.computeIfAbsent(person, unused -> new ArrayList<>());
        clashes.addAll(diary);
        diary.add(meeting);
      }
      builder.cost(meeting, slot -> attending.stream().mapToInt(price -> price[slot]).sum());
      clashes.forEach(
          other ->
              builder.cost(other, meeting, (a, b) -> a.equals(b) ? Double.POSITIVE_INFINITY : 0));
    }
  }
}
