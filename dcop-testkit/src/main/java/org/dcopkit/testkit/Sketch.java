package org.dcopkit.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;

/** A small problem that is not built yet, so that a generator can add to it. It is immutable. */
public final class Sketch {
  private final List<Integer> sizes;
  private final List<Integer> owners;
  private final List<BiConsumer<ProblemBuilder, List<Variable<Integer>>>> parts;

  Sketch(
      List<Integer> sizes,
      List<Integer> owners,
      List<BiConsumer<ProblemBuilder, List<Variable<Integer>>>> parts) {
    this.sizes = sizes;
    this.owners = owners;
    this.parts = parts;
  }

  /**
   * This sketch with something more, given the builder and the variables, whose values count from
   * 0.
   */
  public Sketch with(BiConsumer<ProblemBuilder, List<Variable<Integer>>> part) {
    return new Sketch(sizes, owners, Stream.concat(parts.stream(), Stream.of(part)).toList());
  }

  /** The distinct variables that arbitrary non-negative numbers point at. */
  public static List<Variable<Integer>> scope(
      List<Variable<Integer>> variables, List<Integer> picks) {
    return picks.stream().map(pick -> variables.get(pick % variables.size())).distinct().toList();
  }

  public Problem build() {
    ProblemBuilder builder = Problem.builder("generated");
    List<Variable<Integer>> variables = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      String agent = owners.isEmpty() ? "x" + i : "a" + owners.get(i % owners.size());
      variables.add(builder.variable("x" + i, Domain.range(0, sizes.get(i) - 1), agent));
    }
    parts.forEach(part -> part.accept(builder, variables));
    return builder.build();
  }
}
