package org.dcopkit.formats.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.jspecify.annotations.Nullable;

/** Names the distinct domains of a problem, for formats that declare them once. */
public final class Domains {
  private final Map<Domain<?>, String> names = new LinkedHashMap<>();
  private final IdentityHashMap<Domain<?>, String> seen = new IdentityHashMap<>();

  private final IdentityHashMap<Domain<?>, List<String>> spellings = new IdentityHashMap<>();

  public Domains(Problem problem) {
    problem.variables().forEach(variable -> name(variable.domain()));
  }

  public Set<Domain<?>> distinct() {
    return names.keySet();
  }

  public String name(Domain<?> domain) {
    return seen.computeIfAbsent(domain, d -> names.computeIfAbsent(d, key -> "d" + names.size()));
  }

  /** The values of a domain as a writer spells them, worked out once. */
  public List<String> spelled(Domain<?> domain, Supplier<List<String>> spelling) {
    return spellings.computeIfAbsent(domain, key -> spelling.get());
  }

  /**
   * The largest of some domains if the others are prefixes of it, so that indices can stand for
   * values; else null.
   */
  public static @Nullable Domain<?> numbering(List<Domain<?>> domains) {
    Domain<?> largest = Collections.max(domains, Comparator.comparingInt(Domain::size));
    return domains.stream()
            .allMatch(
                d -> IntStream.range(0, d.size()).allMatch(i -> largest.indexOf(d.value(i)) == i))
        ? largest
        : null;
  }

  /** Whether the values are 0, 1, 2, ... */
  public static boolean isIndices(Domain<?> domain) {
    return isRange(domain) && domain.indexOf(0) == 0;
  }

  /** Whether the values are consecutive ascending integers. */
  public static boolean isRange(Domain<?> domain) {
    return domain.value(0) instanceof Integer first
        && IntStream.range(0, domain.size())
            .allMatch(i -> domain.value(i) instanceof Integer n && n == (long) first + i);
  }
}
