package org.dcopkit.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.algorithms.bnbadopt.BnbAdoptPlus;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;

/** Composes a stack by names and by instances, and lets one solver serve several threads. */
public final class CustomStack {
  private CustomStack() {}

  public static void main(String[] args) {
    solveAll().forEach(System.out::println);
  }

  static List<Result> solveAll() {
    Solver solver =
        Solver.builder()
            .algorithm(new BnbAdoptPlus())
            .consistency("fdac-mr")
            .ordering("min-fill")
            .option("representations", 3)
            .option("delay", "uniform:1-20")
            .seed(7)
            .build();
    return IntStream.rangeClosed(3, 10)
        .parallel()
        .mapToObj(CustomStack::ring)
        .map(solver::solve)
        .toList();
  }

  /** Two colours on a ring: a ring of odd length must pay for one clash. */
  static Problem ring(int length) {
    ProblemBuilder ring = Problem.builder("ring");
    List<Variable<String>> posts =
        IntStream.range(0, length)
            .mapToObj(i -> ring.variable("post" + i, Domain.of("red", "green")))
            .toList();
    for (int i = 0; i < length; i++) {
      ring.cost(posts.get(i), posts.get((i + 1) % length), (a, b) -> a.equals(b) ? 1 : 0);
    }
    return ring.build();
  }
}
