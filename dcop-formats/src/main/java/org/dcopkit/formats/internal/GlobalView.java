package org.dcopkit.formats.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Problem;

/** The parameters of a global constraint, typed for a writer. */
public final class GlobalView {
  private final Global global;
  private final long weight;
  private final List<Domain<?>> domains;

  GlobalView(Global global, long weight, Problem problem) {
    this.global = global;
    this.weight = weight;
    domains =
        Arrays.stream(global.scope())
            .<Domain<?>>mapToObj(v -> problem.variables().get(v).domain())
            .toList();
  }

  public String name() {
    return global.name();
  }

  /** The internal cost of one unit of violation. */
  public long weight() {
    return weight;
  }

  public int[] scope() {
    return global.scope();
  }

  public List<Domain<?>> domains() {
    return domains;
  }

  public Object get(String key, Object fallback) {
    return global.parameters().getOrDefault(key, fallback);
  }

  public String word(String key, String fallback) {
    return get(key, fallback).toString().toLowerCase(Locale.ROOT);
  }

  public long whole(String key, long fallback) {
    return whole(get(key, fallback));
  }

  public List<Object> list(String key) {
    return items(get(key, List.of()));
  }

  public static long whole(Object value) {
    return new BigDecimal(value.toString()).longValueExact();
  }

  public static List<Object> items(Object value) {
    return value instanceof Collection<?> items ? List.copyOf(items) : List.of(value);
  }

  /** Whether it is an alldifferent that is a sum over its pairs. */
  boolean isPairwise() {
    return name().equals("soft-alldifferent")
        && (weight == INFINITY || word("measure", "var").equals("dec"));
  }

  CostFunction pair(int first, int second) {
    Domain<?> a = domains.get(first);
    Domain<?> b = domains.get(second);
    Set<Integer> free = list("except").stream().map(a::indexOf).collect(Collectors.toSet());
    int[] same =
        IntStream.range(0, a.size())
            .map(i -> free.contains(i) ? -1 : b.indexOf(a.value(i)))
            .toArray();
    int[] variables = {global.variable(first), global.variable(second)};
    return new CostFunction(variables, new int[] {a.size(), b.size()}) {
      @Override
      public long cost(int[] tuple) {
        return same[tuple[0]] == tuple[1] ? weight : 0;
      }

      @Override
      public long maximum() {
        return weight == INFINITY ? 0 : weight;
      }
    };
  }
}
