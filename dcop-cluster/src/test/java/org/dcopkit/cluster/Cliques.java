package org.dcopkit.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;

/** Problems in which every pair of variables has a table of seeded random costs. */
final class Cliques {
  private Cliques() {}

  /** With an agent for each variable. */
  static Problem of(int count, int size) {
    return of(count, size, variable -> "x" + variable);
  }

  /** Every cost takes four bytes on the wire, so that chance will not produce it there. */
  static Problem of(int count, int size, IntFunction<String> agents) {
    ProblemBuilder builder = Problem.builder("clique");
    Random random = new Random(5);
    List<Variable<Integer>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Variable<Integer> added = builder.variable("x" + i, Domain.range(1, size), agents.apply(i));
      all.forEach(other -> builder.cost(other, added, (a, b) -> 70_000 + random.nextInt(1 << 24)));
      all.add(added);
    }
    return builder.build();
  }
}
