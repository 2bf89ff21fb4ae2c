package org.dcopkit.benchmarks.internal.jmh;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.api.model.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Tuples a second in the projection of a ternary table onto each of its variables, under shifts.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ProjectionBenchmark {
  private static final int SIZE = 40;
  private static final int ARITY = 3;

  private final Minimizer minimizer;
  private final long[][] addends = new long[ARITY][];
  private final long[] minima = new long[SIZE];

  public ProjectionBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    minimizer =
        Table.tabulate(
                new int[] {0, 1, 2}, new int[] {SIZE, SIZE, SIZE}, tuple -> random.nextInt(1000))
            .minimizer()
            .orElseThrow();
    Arrays.setAll(addends, unused -> random.longs(SIZE, -100, 100).toArray());
  }

  @Benchmark
  @OperationsPerInvocation(ARITY * SIZE * SIZE * SIZE)
  public long[] tuples() {
    for (int position = 0; position < ARITY; position++) {
      minimizer.minimize(addends, position, minima);
    }
    return minima;
  }
}
