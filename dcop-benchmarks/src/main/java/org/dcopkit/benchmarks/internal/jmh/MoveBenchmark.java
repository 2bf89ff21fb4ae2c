package org.dcopkit.benchmarks.internal.jmh;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Move evaluations a second in whole runs of greedy repair with one agent. The time includes
 * setting up, the moves that are made, and verifying the solutions.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class MoveBenchmark {
  private static final int TRIES = 40;
  private static final int FLIPS = 500_000;

  /** A problem file whose optimum is not zero, or "random" for 100 variables of 44 values. */
  @Param("random")
  public String file;

  @Param({"hill-climbing", "annealing", "tabu"})
  public String step;

  private Problem problem;
  private Solver solver;

  /** Totals whose quotient is the rate in CPU time, which a busy machine does not lower. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public double millionMoves;
    public double cpuSeconds;

    @Setup(Level.Iteration)
    public void clear() {
      millionMoves = 0;
      cpuSeconds = 0;
    }
  }

  @Setup
  public void setUp() {
    ClassLoader loader = MoveBenchmark.class.getClassLoader();
    problem =
        (file.equals("random")
                ? Generators.load(loader)
                    .generate("mixed-costs", Map.of("n", 100, "d", 44, "p1", 0.247), 1)
                : ProblemFiles.load(loader).read(Path.of(file)))
            .withAgents(1);
    solver =
        Solver.builder()
            .algorithm("greedy-repair")
            .option("step", step)
            .option("tries", TRIES)
            .option("tours", 1)
            .option("flips", FLIPS)
            .build();
  }

  @Benchmark
  @OperationsPerInvocation(TRIES * FLIPS)
  public Result moves(Totals totals) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long before = clock.getCurrentThreadCpuTime();
    Result result = solver.solve(problem);
    totals.cpuSeconds += (clock.getCurrentThreadCpuTime() - before) / 1e9;
    totals.millionMoves += TRIES * FLIPS / 1e6;
    return result;
  }
}
