package org.dcopkit.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dcopkit.api.Options;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Recipe.Part;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.api.spi.Selector;

/** A local search, a propagator and an exact search take short turns, and resume their last. */
final class ShortTurns implements Selector {
  @Override
  public String name() {
    return "short-turns";
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Recipe select(Survey survey, Options options) {
    return Recipe.EMPTY.with(Part.ALGORITHM, "syncbb");
  }

  @Override
  public Optional<Schedule> schedule(Survey survey, Options options) {
    List<Schedule.Turn> cycle =
        List.of(
            turn(Part.BOUND, "dsa", 3),
            turn(Part.CONSISTENCY, "fdac", 4),
            turn(Part.ALGORITHM, "syncbb", 12));
    return Optional.of(
        new Schedule() {
          private int taken;

          @Override
          public Set<String> algorithms() {
            return Set.of("dsa", "syncbb");
          }

          @Override
          public Set<String> propagators() {
            return Set.of("fdac");
          }

          @Override
          public Optional<Turn> next(Outcome last) {
            return Optional.of(cycle.get(taken++ % cycle.size()));
          }
        });
  }

  private static Schedule.Turn turn(Part part, String plugin, long hops) {
    return new Schedule.Turn(part, plugin, Map.of(), true, Schedule.UNLIMITED, hops);
  }
}
