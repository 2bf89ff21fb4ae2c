package org.dcopkit.benchmarks.internal.generators;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;

/** What most generators start from: variables and links between them. */
final class RandomGraphs {
  /** Two variables, the lower index first. */
  record Link(int first, int second) {
    static Link of(int a, int b) {
      return new Link(Math.min(a, b), Math.max(a, b));
    }

    <T> List<Variable<T>> scope(List<Variable<T>> variables) {
      return List.of(variables.get(first), variables.get(second));
    }
  }

  private RandomGraphs() {}

  /** Adds x0, x1, … with values from 0, each its own agent. */
  static List<Variable<Integer>> variables(ProblemBuilder builder, int count, int size) {
    return variables(builder, "x", count, size);
  }

  /** As above, with another start to their names. */
  static List<Variable<Integer>> variables(
      ProblemBuilder builder, String prefix, int count, int size) {
    Domain<Integer> domain = Domain.range(0, size - 1);
    return IntStream.range(0, count).mapToObj(i -> builder.variable(prefix + i, domain)).toList();
  }

  /** Distinct numbers below {@code bound}, in random order. */
  static List<Integer> sample(int bound, int count, RandomGenerator random) {
    return IntStream.generate(() -> random.nextInt(bound)).distinct().limit(count).boxed().toList();
  }

  /** The number of links that make a density, rounded down. */
  static long linksAt(int count, double density) {
    return (long) (count * (count - 1L) / 2.0 * density + 1e-9);
  }

  /** A random tree, and further random links until there are {@code links}, in random order. */
  static List<Link> connected(int count, long links, RandomGenerator random) {
    if (links > Math.min(count * (count - 1L) / 2, 50_000_000)) {
      throw new InputException(links + " links are too many for " + count + " variables");
    }
    List<Integer> order = shuffled(IntStream.range(0, count).boxed().toList(), random);
    Set<Link> chosen = new LinkedHashSet<>();
    for (int i = 1; i < count; i++) {
      chosen.add(Link.of(order.get(i), order.get(random.nextInt(i))));
    }
    while (chosen.size() < links) {
      int a = random.nextInt(count);
      int b = random.nextInt(count);
      if (a != b) {
        chosen.add(Link.of(a, b));
      }
    }
    return shuffled(chosen, random);
  }

  static <T> List<T> shuffled(Collection<T> items, RandomGenerator random) {
    List<T> list = new ArrayList<>(items);
    Collections.shuffle(list, new Random(random.nextLong()));
    return list;
  }
}
