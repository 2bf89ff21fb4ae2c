package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Meetings of one slot and 3 to 5 people, each of whom owns a copy of the meeting. The copies must
 * agree, and nobody attends two at once. A person dislikes each slot by 0 to 9; the last value
 * cancels the meeting, which costs each attendee 20 to 40.
 */
@AutoService(Generator.class)
public final class OfficeMeetings implements Generator {
  private static final Option<Integer> PEOPLE =
      Option.integer("people", 50, 5, 100_000, "people, each an agent");
  private static final Option<Integer> MEETINGS =
      Option.integer("meetings", 90, 1, 100_000, "meetings");
  private static final Option<Integer> SLOTS = Option.integer("slots", 10, 1, 1000, "time slots");

  private record Person(int[] dislikes, List<Variable<Integer>> copies) {}

  @Override
  public String name() {
    return "office-meetings";
  }

  @Override
  public String description() {
    return "more meetings than fit, with a copy for each attendee and a price for cancelling";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PEOPLE, MEETINGS, SLOTS);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int slots = options.get(SLOTS);
    double copies = 4.0 * options.get(MEETINGS);
    RandomTables.requireRoom(copies * slots + 12 * copies * copies / options.get(PEOPLE));
    Domain<Integer> times = Domain.range(0, slots);
    CostGrid agree = new CostGrid(slots + 1, slots + 1).forbidByDefault();
    CostGrid apart = new CostGrid(slots + 1, slots + 1);
    times.values().forEach(slot -> agree.set(new int[] {slot, slot}, 0));
    IntStream.range(0, slots).forEach(slot -> apart.forbid(new int[] {slot, slot}));
    Map<Integer, Person> people = new HashMap<>();
    for (int meeting = 0; meeting < options.get(MEETINGS); meeting++) {
      Variable<Integer> previous = null;
      for (int index : RandomGraphs.sample(options.get(PEOPLE), random.nextInt(3, 6), random)) {
        Person person =
            people.computeIfAbsent(
                index,
                unused -> new Person(random.ints(slots, 0, 10).toArray(), new ArrayList<>()));
        Variable<Integer> copy = builder.variable("m" + meeting + "_p" + index, times, "p" + index);
        int cancelling = random.nextInt(20, 41);
        builder.cost(copy, slot -> slot == slots ? cancelling : person.dislikes[slot]);
        if (previous != null) {
          builder.table(List.of(previous, copy), agree);
        }
        person.copies.forEach(other -> builder.table(List.of(other, copy), apart));
        person.copies.add(copy);
        previous = copy;
      }
    }
  }
}
