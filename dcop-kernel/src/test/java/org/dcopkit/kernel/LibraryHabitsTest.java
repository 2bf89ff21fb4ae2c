package org.dcopkit.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryHabitsTest {
  /** Two nodes that count down together, and report a cheaper solution at each step. */
  private static class Countdown implements Algorithm {
    static final Option<Integer> FROM =
        Option.integer("from", 5, -1, 99, "where to begin; -1 never ends");

    @Override
    public String name() {
      return "countdown";
    }

    @Override
    public String description() {
      return "for tests";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(FROM);
    }

    @Override
    public List<String> counters() {
      return List.of("steps");
    }

    @Override
    public List<Class<? extends Message>> messages() {
      return List.of(Left.class);
    }

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.ANYTIME);
    }

    @Override
    public Node node(LocalView view, NodeContext context) {
      return new Node() {
        @Override
        public void start() {
          if (view.id() == 0) {
            context.send(1, new Left(context.options().get(FROM)));
          }
        }

        @Override
        public void receive(int sender, Message message) {
          int left = ((Left) message).steps;
          context.count("steps", 1);
          if (left >= 0) {
            context.reportValue(left, 0, left);
            context.reportValue(left, 1, 0);
          }
          if (left != 0) {
            context.send(sender, new Left(Math.max(-1, left - 1)));
          }
          if (left == 0 || left == 1) {
            context.finish();
          }
        }
      };
    }
  }

  record Left(int steps) implements Message {}

  record Loose(List<Object> items) implements Message {}

  record Holder(Inner[] parts) implements Message {}

  record Inner(Table table) {}

  private static Problem problem() {
    ProblemBuilder builder = Problem.builder("pair");
    builder.cost(builder.variable("a", Domain.range(0, 99)), value -> value + 1);
    builder.variable("b", Domain.of("only"));
    return builder.build();
  }

  private static Solver.Builder solver() {
    return Solver.builder().algorithm(new Countdown());
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulator", "threads"})
  void anInterruptCancelsAndStaysSet(String runtime) {
    Thread caller = Thread.currentThread();
    AtomicLong messages = new AtomicLong();
    Run run = solver().runtime(runtime).option(Countdown.FROM, -1).build().prepare(problem());
    run.onMessage(
        Left.class,
        (from, to, message) -> {
          if (messages.incrementAndGet() == 100) {
            caller.interrupt();
          }
        });
    Result result = run.solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stoppedBy()).contains(StopCause.CANCEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulator", "threads"})
  void aListenersExceptionIsTheCallers(String runtime) {
    RuntimeException own = new IllegalArgumentException("mine");
    Solver solver = solver().runtime(runtime).build();
    assertThatThrownBy(
            solver
                    .prepare(problem())
                    .onImprovement(
                        progress -> {
                          throw own;
                        })
                ::solve)
        .isSameAs(own);
    assertThatThrownBy(
            solver
                    .prepare(problem())
                    .onMessage(
                        Left.class,
                        (from, to, message) -> {
                          throw own;
                        })
                ::solve)
        .isSameAs(own);
  }

  @Test
  void listenersHearAssignmentsAndMessages() {
    List<Object> heard = new ArrayList<>();
    Result result =
        solver()
            .option(Countdown.FROM, 1)
            .build()
            .prepare(problem())
            .onImprovement(progress -> heard.add(progress.assignment().toString()))
            .onMessage(Left.class, (from, to, message) -> heard.add(from + to + message.steps))
            .solve();
    assertThat(heard).containsExactly("ab1", "{a=1, b=only}", "ba0", "{a=0, b=only}");
    assertThat(result.history()).allMatch(moment -> moment.assignment().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulator", "threads"})
  void countersAddUpOverNodesAndPhases(String runtime) {
    assertThat(
            solver()
                .runtime(runtime)
                .bound("countdown")
                .build()
                .solve(problem())
                .metrics()
                .counters())
        .isEqualTo(Map.of("countdown.steps", 12L));
  }

  @Test
  void aCounterMustBeDeclared() {
    Algorithm silent =
        new Countdown() {
          @Override
          public List<String> counters() {
            return List.of();
          }
        };
    assertThatThrownBy(() -> Solver.builder().algorithm(silent).build().solve(problem()))
        .hasMessageContaining("countdown.steps");
  }

  @Test
  void aResultRefusesAnotherProblemsVariable() {
    Problem problem = problem();
    Result result = solver().build().solve(problem.withAgents(2));
    assertThat(result.value(problem.variable("a"))).isEqualTo(0);
    assertThatThrownBy(
            () -> result.value(Problem.builder("other").variable("z", Domain.range(0, 99))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'z'");
  }

  @Test
  void recipesAreValues() {
    Recipe first =
        Recipe.EMPTY
            .withOption("b", 2)
            .with(Recipe.Part.BOUND, "none")
            .withOption("a", 1)
            .with(Recipe.Part.ALGORITHM, "dsa");
    Recipe second =
        Recipe.EMPTY
            .with(Recipe.Part.ALGORITHM, "dsa")
            .with(Recipe.Part.BOUND, "none")
            .withOption("a", "1")
            .withOption("b", 2);
    assertThat(first)
        .isEqualTo(second)
        .hasSameHashCodeAs(second)
        .isNotEqualTo(Recipe.EMPTY)
        .hasToString("--algorithm dsa --bound none -P a=1 -P b=2");
  }

  @Test
  void aMessageThatCannotTravelIsRefusedByName() {
    assertThatThrownBy(() -> Plugins.of(List.of(sending(Loose.class))))
        .hasMessageContainingAll("countdown", "Loose.items", "Object");
    assertThatThrownBy(() -> Plugins.of(List.of(sending(Holder.class))))
        .hasMessageContainingAll("Holder.parts.table", "Table");
  }

  private static Algorithm sending(Class<? extends Message> type) {
    return new Countdown() {
      @Override
      public List<Class<? extends Message>> messages() {
        return List.of(type);
      }
    };
  }
}
