package org.dcopkit.benchmarks.internal.jmh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Minimizer;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.kernel.Plugins;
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
 * One GAC pass on a soft-alldifferent: from a new network, the minimum of every value of every
 * variable is found and projected out. Random unary costs are extended into the constraint first,
 * since without them every minimum is zero and no flow would need repair.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class GacBenchmark {
  /** The number of variables, and of values. */
  @Param("50")
  public int size;

  @Param({"var", "dec"})
  public String measure;

  @Param({"1000", "Infinity"})
  public double weight;

  private CostFunction function;
  private long[][] extended;

  @Setup
  public void setUp() {
    ProblemBuilder builder = Problem.builder("alldifferent");
    List<Variable<Integer>> scope =
        IntStream.range(0, size)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(0, size - 1)))
            .toList();
    GlobalConstraint constraint =
        Plugins.discover(getClass().getClassLoader())
            .named(GlobalConstraint.class, "soft-alldifferent");
    builder.global(constraint, scope, weight, Map.of("measure", measure));
    function = builder.build().functions().get(0);
    Random random = new Random(1);
    extended = new long[size][];
    Arrays.setAll(extended, unused -> random.longs(size, 0, 1001).toArray());
  }

  @Benchmark
  public long[][] pass() {
    Minimizer minimizer = function.minimizer().orElseThrow();
    long[][] addends = Arrays.stream(extended).map(long[]::clone).toArray(long[][]::new);
    long[] minima = new long[size];
    for (int position = 0; position < size; position++) {
      minimizer.minimize(addends, position, minima);
      for (int value = 0; value < size; value++) {
        addends[position][value] -= minima[value];
      }
    }
    return addends;
  }
}
