package org.dcopkit.testkit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;

/**
 * The kit's own global, so that it needs no module of globals. It has the name, options and meaning
 * of the built-in one, so that a failing problem loads.
 */
final class AtMost implements GlobalConstraint {
  private static final Option<Integer> VALUE =
      Option.integer("value", 0, 0, Integer.MAX_VALUE, "the value to count");
  private static final Option<Integer> LIMIT =
      Option.integer("limit", 0, 0, Integer.MAX_VALUE, "the most variables to take it");

  /** Those on the class path, or else this one. */
  static List<GlobalFamily> families() {
    return Installed.has("soft-gcc")
        ? GlobalFamily.builtIn()
        : List.of(
            new GlobalFamily(
                new AtMost(),
                (domains, random) ->
                    Map.of(
                        "value",
                        random.nextInt(domains.get(0).size()),
                        "limit",
                        random.nextInt(3))));
  }

  @Override
  public String name() {
    return "soft-atmost";
  }

  @Override
  public String description() {
    return "at most `limit` variables take the value";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VALUE, LIMIT);
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    int[] counted =
        domains.stream().mapToInt(domain -> domain.indexOf(parameters.get(VALUE))).toArray();
    int limit = parameters.get(LIMIT);
    return new Measure() {
      @Override
      public long violation(int[] tuple) {
        return Math.max(
            0,
            IntStream.range(0, counted.length)
                    .filter(i -> tuple[i] != ABSENT && tuple[i] == counted[i])
                    .count()
                - limit);
      }

      @Override
      public long maximum() {
        return counted.length;
      }

      @Override
      public boolean isContractible() {
        return true;
      }
    };
  }
}
