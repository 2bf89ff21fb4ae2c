package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Meeting scheduling with private events as variables (PEAV), of Maheswaran, Tambe, Bowring, Pearce
 * and Varakantham (AAMAS 2004). Each person has a variable for each of their meetings: its first
 * slot, or 0 if it is not held. The copies of a meeting must agree, and a person's meetings must
 * not overlap. For each slot of a meeting a person gains its value and loses that of the free slot.
 */
@AutoService(Generator.class)
public final class Meetings implements Generator {
  private static final Option<Integer> PEOPLE =
      Option.integer("people", 10, 1, 100_000, "people, each an agent");
  private static final Option<Integer> MEETINGS =
      Option.integer("meetings", 6, 1, 100_000, "meetings");
  private static final Option<Integer> ATTENDEES =
      Option.integer("attendees", 3, 1, 100, "people at each meeting");
  private static final Option<Integer> SLOTS = Option.integer("slots", 8, 1, 1000, "time slots");
  private static final Option<Integer> LENGTH =
      Option.integer("length", 2, 1, 1000, "slots that a meeting lasts at most");

  private static final int MOST_MEETING_VALUE = 20;
  private static final int MOST_SLOT_VALUE = 10;
  private static final double FORBIDDEN = Double.NEGATIVE_INFINITY;

  private record Booking(Variable<Integer> start, int length) {}

  private record Person(String name, int[] slotValues, List<Booking> bookings) {}

  @Override
  public String name() {
    return "meetings";
  }

  @Override
  public String description() {
    return "meeting scheduling with a variable for each person and meeting (PEAV)";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PEOPLE, MEETINGS, ATTENDEES, SLOTS, LENGTH);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int count = options.get(PEOPLE);
    int attendees = options.get(ATTENDEES);
    int slots = options.get(SLOTS);
    if (attendees > count) {
      throw new InputException(attendees + " attendees are more than the " + count + " people");
    }
    if (options.get(LENGTH) > slots) {
      throw new InputException("length must not exceed the " + slots + " slots");
    }
    double copies = (double) options.get(MEETINGS) * attendees;
    RandomTables.requireRoom(copies * (attendees + copies / count) / 2 * slots * slots);
    builder.maximize();
    Map<Integer, Person> people = new HashMap<>();
    for (int meeting = 0; meeting < options.get(MEETINGS); meeting++) {
      Set<Integer> invited = new TreeSet<>();
      while (invited.size() < attendees) {
        invited.add(random.nextInt(count));
      }
      int length = random.nextInt(1, options.get(LENGTH) + 1);
      Domain<Integer> starts = Domain.range(0, slots - length + 1);
      List<Variable<Integer>> others = new ArrayList<>();
      for (int index : invited) {
        Person person = people.computeIfAbsent(index, unused -> person(index, slots, random));
        Variable<Integer> start =
            builder.variable("m" + meeting + "_" + person.name, starts, person.name);
        book(builder, person, new Booking(start, length), random);
        others.forEach(other -> builder.cost(other, start, (a, b) -> a.equals(b) ? 0 : FORBIDDEN));
        others.add(start);
      }
    }
  }

  private static Person person(int index, int slots, RandomGenerator random) {
    int[] values = random.ints(slots, 0, MOST_SLOT_VALUE + 1).toArray();
    return new Person("p" + index, values, new ArrayList<>());
  }

  private static void book(
      ProblemBuilder builder, Person person, Booking booking, RandomGenerator random) {
    int length = booking.length;
    int worth = length * random.nextInt(1, MOST_MEETING_VALUE + 1);
    builder.cost(
        booking.start,
        at ->
            at == 0 ? 0 : worth - Arrays.stream(person.slotValues, at - 1, at - 1 + length).sum());
    for (Booking other : person.bookings) {
      builder.cost(
          other.start,
          booking.start,
          (a, b) -> a > 0 && b > 0 && a < b + length && b < a + other.length ? FORBIDDEN : 0);
    }
    person.bookings.add(booking);
  }
}
