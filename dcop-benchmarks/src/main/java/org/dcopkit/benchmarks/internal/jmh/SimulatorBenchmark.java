package org.dcopkit.benchmarks.internal.jmh;

import java.util.Set;
import java.util.stream.IntStream;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Messages a second through the simulator and its metrics, between nodes that only pass them on.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SimulatorBenchmark {
  private static final int NODES = 100;
  private static final int HOPS = 10_000;

  @Param({"none", "uniform:1-20"})
  public String delay = "none";

  private final Problem ring;
  private final Plugins plugins = Plugins.discover(getClass().getClassLoader());

  public SimulatorBenchmark() {
    ProblemBuilder builder = Problem.builder("ring");
    IntStream.range(0, NODES).forEach(i -> builder.variable("x" + i, Domain.range(0, 1)));
    ring = builder.build();
  }

  @Benchmark
  @OperationsPerInvocation(NODES * HOPS)
  public long messages() {
    return Solver.builder()
        .plugins(plugins)
        .algorithm(new Passing())
        .option("delay", delay)
        .build()
        .solve(ring)
        .metrics()
        .messages();
  }

  private static final class Passing implements Algorithm {
    record Hop(int left) implements Message {}

    @Override
    public String name() {
      return "passing";
    }

    @Override
    public String description() {
      return "each node starts a message round the ring";
    }

    @Override
    public Set<Trait> traits() {
      return Set.of();
    }

    @Override
    public Node node(LocalView view, NodeContext context) {
      int next = (view.id() + 1) % NODES;
      return new Node() {
        @Override
        public void start() {
          context.send(next, new Hop(HOPS - 1));
        }

        @Override
        public void receive(int sender, Message message) {
          int left = ((Hop) message).left;
          if (left == 0) {
            context.finish();
          } else {
            context.send(next, new Hop(left - 1));
          }
        }
      };
    }
  }
}
