package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Nurse rostering with the shifts early, late, night and off. Of every 16 nurses a day wants 5, 4
 * and 2 on the three shifts, at 50 for each too few or too many. In every 14 days a nurse wants 1
 * or 2 nights and 4 or 5 days off, at 20. No shift may start earlier than that of the day before.
 */
@AutoService(Generator.class)
public final class Roster implements Generator {
  private static final Option<Integer> NURSES =
      Option.integer("nurses", 16, 1, 1000, "nurses, each an agent");
  private static final Option<Integer> DAYS = Option.integer("days", 14, 1, 1000, "days");
  private static final Domain<String> SHIFTS = Domain.of("early", "late", "night", "off");
  private static final List<Integer> DISLIKES = List.of(0, 0, 1, 3, 8);

  @Override
  public String name() {
    return "roster";
  }

  @Override
  public String description() {
    return "shifts for nurses, with wishes, cover for each day and a rule on rest";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(NURSES, DAYS);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int days = options.get(DAYS);
    GlobalConstraint counts = globals.apply("soft-gcc");
    double fortnights = days / 14.0;
    List<Object> fair =
        List.of(
            bound("night", fortnights, 2 * fortnights),
            bound("off", 4 * fortnights, 5 * fortnights));
    List<List<Variable<String>>> rows = new ArrayList<>();
    for (int nurse = 0; nurse < options.get(NURSES); nurse++) {
      List<Variable<String>> row = new ArrayList<>();
      for (int day = 0; day < days; day++) {
        row.add(builder.variable("shift[" + nurse + "," + day + "]", SHIFTS, "nurse" + nurse));
        builder.cost(row.get(day), shift -> DISLIKES.get(random.nextInt(DISLIKES.size())));
      }
      builder.global(counts, row, 20, Map.of("bounds", fair));
      builder.global(globals.apply("soft-regular"), row, Double.POSITIVE_INFINITY, rest());
      rows.add(row);
    }
    double wards = rows.size() / 16.0;
    List<Object> cover =
        List.of(
            bound("early", 5 * wards, 5 * wards),
            bound("late", 4 * wards, 4 * wards),
            bound("night", 2 * wards, 2 * wards));
    IntStream.range(0, days)
        .forEach(
            day ->
                builder.global(
                    counts,
                    rows.stream().map(row -> row.get(day)).toList(),
                    50,
                    Map.of("bounds", cover)));
  }

  private static Object bound(String shift, double min, double max) {
    return new TreeMap<>(Map.of("value", shift, "min", Math.round(min), "max", Math.round(max)));
  }

  /** The state is the earliest shift that may come next; a day off allows any. */
  private static Map<String, Object> rest() {
    int off = SHIFTS.indexOf("off");
    List<List<Object>> moves = new ArrayList<>();
    for (int earliest = 0; earliest < off; earliest++) {
      for (int shift = earliest; shift <= off; shift++) {
        moves.add(List.of(earliest, SHIFTS.value(shift), shift == off ? 0 : shift));
      }
    }
    return new TreeMap<>(
        Map.of("start", List.of(0), "accept", List.of(0, 1, 2), "transitions", moves));
  }
}
