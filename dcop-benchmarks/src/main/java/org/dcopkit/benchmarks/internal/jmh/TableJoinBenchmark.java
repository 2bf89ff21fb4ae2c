package org.dcopkit.benchmarks.internal.jmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Elimination;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tuples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One step of DPOP: two large tables and a binary one for each kept variable are joined, and a
 * variable is minimized out. The join has about ten million tuples with either domain size.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TableJoinBenchmark {
  /** The domain size of every variable. */
  @Param({"2", "10"})
  public int size;

  private final List<Table> tables = new ArrayList<>();
  private int[] scope = new int[0];
  private int[] sizes = new int[0];
  private long[] minima = new long[0];

  @Setup
  public void prepare() {
    int width = (int) Math.round(Math.log(1e7) / Math.log(size)) - 1;
    scope = IntStream.range(0, width).toArray();
    sizes = IntStream.range(0, width).map(variable -> size).toArray();
    minima = new long[(int) Tuples.count(sizes)];
    RandomGenerator random = new SplittableRandom(1);
    for (int without = 0; without < 2; without++) {
      int left = without;
      add(IntStream.rangeClosed(0, width).filter(variable -> variable != left).toArray(), random);
    }
    for (int variable : scope) {
      add(new int[] {variable, width}, random);
    }
  }

  @Benchmark
  public Elimination joinAndProject() {
    return Elimination.of(tables, scope.length, size, scope, sizes, minima, checks -> {});
  }

  private void add(int[] variables, RandomGenerator random) {
    int[] shape = Arrays.stream(variables).map(variable -> size).toArray();
    tables.add(Table.tabulate(variables, shape, tuple -> random.nextInt(1000)));
  }
}
