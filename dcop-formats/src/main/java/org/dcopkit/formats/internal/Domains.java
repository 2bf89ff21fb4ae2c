package org.dcopkit.formats.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;

/** Names the distinct domains of a problem, for formats that declare them once. */
public final class Domains {
  private final Map<Domain<?>, String> names = new LinkedHashMap<>();
  private final IdentityHashMap<Domain<?>, String> seen = new IdentityHashMap<>();

  public Domains(Problem problem) {
    problem.variables().forEach(variable -> name(variable.domain()));
  }

  public Set<Domain<?>> distinct() {
    return names.keySet();
  }

  public String name(Domain<?> domain) {
    return seen.computeIfAbsent(domain, d -> names.computeIfAbsent(d, key -> "d" + names.size()));
  }

  /** Whether the values are consecutive ascending integers. */
  public static boolean isRange(Domain<?> domain) {
    return domain.value(0) instanceof Integer first
        && IntStream.range(0, domain.size())
            .allMatch(i -> domain.value(i) instanceof Integer n && n == (long) first + i);
  }
}
