package org.dcopkit.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;

/** Problems in which every pair of variables has a table of seeded random costs. */
final class Cliques {
  private Cliques() {}

  static Problem of(int count, int size) {
    ProblemBuilder builder = Problem.builder("clique");
    Random random = new Random(5);
    List<Variable<Integer>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Variable<Integer> added = builder.variable("x" + i, Domain.range(1, size));
      all.forEach(other -> builder.cost(other, added, (a, b) -> random.nextInt(1_000_000)));
      all.add(added);
    }
    return builder.build();
  }
}
