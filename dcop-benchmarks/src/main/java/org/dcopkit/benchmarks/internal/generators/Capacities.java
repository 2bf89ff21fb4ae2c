package org.dcopkit.benchmarks.internal.generators;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;

/** Hard limits on a shared resource. */
final class Capacities {
  private Capacities() {}

  /** Adds a {@code linear} that limits the sum of {@code use(position, value index)}. */
  static void add(
      ProblemBuilder builder,
      GlobalConstraint linear,
      List<Variable<Integer>> scope,
      IntBinaryOperator use,
      long limit) {
    List<List<Integer>> terms =
        IntStream.range(0, scope.size())
            .mapToObj(
                i ->
                    IntStream.range(0, scope.get(i).size())
                        .mapToObj(value -> use.applyAsInt(i, value))
                        .toList())
            .toList();
    builder.global(
        linear,
        scope,
        Double.POSITIVE_INFINITY,
        new TreeMap<>(Map.of("terms", terms, "relation", "le", "bound", limit)));
  }
}
