package org.dcopkit.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.api.spi.Selector;
import org.dcopkit.api.spi.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HopsTest {
  record Token(int left) implements Message {}

  /** Passes a token round the nodes, and reports a cheaper solution at each visit to node 0. */
  private record Ring(int passes) implements Algorithm {
    @Override
    public String name() {
      return "ring";
    }

    @Override
    public String description() {
      return "for tests";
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
            receive(0, new Token(passes));
          }
        }

        @Override
        public void receive(int sender, Message message) {
          int left = ((Token) message).left;
          for (int variable = 0; view.id() == 0 && variable < view.nodeCount(); variable++) {
            context.reportValue(left, variable, variable == 0 ? left : 0);
          }
          if (left > 0) {
            context.send((view.id() + 1) % view.nodeCount(), new Token(left - 1));
          }
          if (left < view.nodeCount()) {
            context.finish();
          }
        }
      };
    }
  }

  /** Four variables, of which the first costs one more than its value. */
  private static Problem problem(int agents) {
    ProblemBuilder builder = Problem.builder("ring");
    builder.cost(builder.variable("x0", Domain.range(0, 99)), value -> value + 1);
    IntStream.range(1, 4).forEach(i -> builder.variable("x" + i, Domain.of(0)));
    return builder.build().withAgents(agents);
  }

  private static Solver.Builder ring() {
    return Solver.builder().algorithm(new Ring(40));
  }

  @ParameterizedTest
  @CsvSource({"simulator,4,40", "simulator,2,20", "simulator,1,0", "threads,4,40", "threads,2,20"})
  void onlyCrossingsBetweenAgentsCount(String runtime, int agents, long hops) {
    Result result = ring().runtime(runtime).build().solve(problem(agents));
    assertThat(result.metrics().hops()).isEqualTo(hops);
    assertThat(result.stoppedBy()).isEmpty();
  }

  @Test
  void thePhasesAddUp() {
    assertThat(
            ring()
                .bound("ring")
                .option("delay", "uniform:1-9")
                .build()
                .solve(problem(4))
                .metrics()
                .hops())
        .isEqualTo(80);
  }

  @ParameterizedTest
  @CsvSource({
    "simulator,11,33",
    "simulator,12,29",
    "threads,11,33",
    "threads,12,29",
    "simulator,0,41"
  })
  void theLimitKeepsWhatWasReportedByThatHop(String runtime, long hops, int cost) {
    Result result = ring().runtime(runtime).maxHops(hops).build().solve(problem(4));
    assertThat(result.cost()).contains(BigDecimal.valueOf(cost));
    assertThat(result.metrics().hops()).isEqualTo(hops);
    assertThat(result.stoppedBy()).contains(StopCause.HOPS);
  }

  @Test
  void aLimitThatIsJustMetStopsNothing() {
    assertThat(ring().maxHops(40).build().solve(problem(4)).stoppedBy()).isEmpty();
    assertThatThrownBy(() -> ring().maxHops(-1)).isInstanceOf(InputException.class);
  }

  @Test
  void aCancellationIsNamed() {
    Run run = ring().build().prepare(problem(4));
    assertThat(run.onImprovement(progress -> run.cancel()).solve().stoppedBy())
        .contains(StopCause.CANCEL);
  }

  @ParameterizedTest
  @CsvSource({"simulator", "threads"})
  void aScheduleResumesWhereItPaused(String runtime) {
    List<String> seen = new ArrayList<>();
    Schedule turns =
        new Schedule() {
          @Override
          public Set<String> algorithms() {
            return Set.of("ring");
          }

          @Override
          public Set<String> propagators() {
            return Set.of();
          }

          @Override
          public Optional<Turn> next(Outcome last) {
            if (last != null) {
              seen.add(last.ending() + " " + last.hops() + " " + last.cost());
            }
            return last != null && last.ending() == Ending.COMPLETED
                ? Optional.empty()
                : Optional.of(
                    new Turn(Recipe.Part.ALGORITHM, "ring", Map.of(), true, UNLIMITED, 16));
          }
        };
    Selector selector =
        new Selector() {
          @Override
          public String name() {
            return "turns";
          }

          @Override
          public String description() {
            return "for tests";
          }

          @Override
          public Recipe select(Survey survey, Options options) {
            return Recipe.EMPTY.with(Recipe.Part.ALGORITHM, "ring");
          }

          @Override
          public Optional<Schedule> schedule(Survey survey, Options options) {
            return Optional.of(turns);
          }
        };
    Result result =
        ring().plugin(selector).algorithm("turns").runtime(runtime).build().solve(problem(4));
    assertThat(seen).containsExactly("PAUSED 16 25", "PAUSED 16 9", "COMPLETED 8 1");
    assertThat(result.metrics().messages()).isEqualTo(40);
  }
}
