package org.dcopkit.algorithms.internal.rounds;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Variable;

/** Problems for the tests of the standard algorithms. */
public final class Samples {
  private Samples() {}

  public static List<Variable<Integer>> variables(ProblemBuilder builder, int count, int size) {
    Domain<Integer> domain = Domain.range(0, size - 1);
    return IntStream.range(0, count).mapToObj(i -> builder.variable("x" + i, domain)).toList();
  }

  /** Tables with costs from 1 to 100, from each variable to so many random earlier ones. */
  public static Problem random(long seed, int count, int size, int links) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder("random");
    List<Variable<Integer>> all = variables(builder, count, size);
    for (int i = 1; i < count; i++) {
      for (int other : random.ints(0, i).distinct().limit(Math.min(i, links)).toArray()) {
        builder.cost(all.get(other), all.get(i), (a, b) -> 1 + random.nextInt(100));
      }
    }
    return builder.build();
  }

  /** Two bits that cost 5 at (0, 0), 1 at (1, 1), and 9 where they differ. */
  public static Problem trap() {
    ProblemBuilder builder = Problem.builder("trap");
    return builder.table(variables(builder, 2, 2), 5, 9, 9, 1).build();
  }

  /** The least cost of the assignments that differ from the given one only in some variables. */
  public static long bestAround(Problem problem, int[] values, int... variables) {
    int[] sizes = Arrays.stream(variables).map(v -> problem.sizes()[v]).toArray();
    int[] tuple = new int[variables.length];
    int[] moved = values.clone();
    long best = INFINITY;
    do {
      for (int i = 0; i < tuple.length; i++) {
        moved[variables[i]] = tuple[i];
      }
      best = Math.min(best, problem.cost(moved));
    } while (Tuples.next(tuple, sizes));
    return best;
  }
}
