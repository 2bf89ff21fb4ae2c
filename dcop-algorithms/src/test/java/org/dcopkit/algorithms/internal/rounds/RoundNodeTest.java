package org.dcopkit.algorithms.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.Option;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.RoundNode;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Problems;
import org.dcopkit.testkit.Trial;
import org.junit.jupiter.api.Test;

class RoundNodeTest {
  private record Note(int round) implements Message {}

  /** Jumps at random, writes down each round, and sends notes only to neighbours of a higher id. */
  private static final class Wanderer extends RoundAlgorithm {
    final Map<Integer, List<Integer>> values = new TreeMap<>();
    final int movesPerRound;
    int lead;

    Wanderer(int movesPerRound) {
      this.movesPerRound = movesPerRound;
    }

    @Override
    public String name() {
      return "wanderer";
    }

    @Override
    public String description() {
      return "moves at random";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(RoundNode.ROUNDS);
    }

    @Override
    public Node node(LocalView view, NodeContext context) {
      List<Integer> mine = new ArrayList<>(List.of(0));
      values.put(view.id(), mine);
      int[] neighbours = view.neighbours();
      return new RoundNode(view, context, 0) {
        @Override
        protected void round() {
          int round = mine.size() - 1;
          values.values().forEach(other -> lead = Math.max(lead, mine.size() - other.size()));
          for (int slot = 0; slot < neighbours.length; slot++) {
            assertThat(values()[slot]).isEqualTo(values.get(neighbours[slot]).get(round));
            if (neighbours[slot] > view.id()) {
              send(slot, new Note(round));
            }
          }
          await(slot -> neighbours[slot] < view.id(), () -> jump(round));
        }

        private void jump(int round) {
          for (int slot = 0; slot < neighbours.length && neighbours[slot] < view.id(); slot++) {
            assertThat(heard(slot, Note.class).round()).isEqualTo(round);
          }
          mine.add(context.random().nextInt(view.size()));
          for (int i = 0; i < movesPerRound; i++) {
            move(mine.get(round + 1));
          }
        }
      };
    }
  }

  private static Solver.Builder solver(Wanderer wanderer, int rounds) {
    return Solver.builder().algorithm(wanderer).option("wanderer.rounds", rounds);
  }

  @Provide
  Arbitrary<Trial> trials() {
    return Trial.of(Problems.any());
  }

  @Property(tries = 100, seed = "1")
  void reportsEveryRoundThatIsTheBestSoFar(@ForAll("trials") Trial trial) {
    Wanderer wanderer = new Wanderer(1);
    int rounds = (int) trial.seed() % 150;
    Result result = trial.solve(solver(wanderer, rounds));
    List<BigDecimal> curve = new ArrayList<>();
    long best = trial.problem().limit();
    for (int round = 0; round <= rounds && best > 0; round++) {
      int at = round;
      long cost =
          trial
              .problem()
              .cost(wanderer.values.values().stream().mapToInt(v -> v.get(at)).toArray());
      if (cost < best) {
        best = cost;
        curve.add(trial.problem().scale().toUser(cost));
      }
    }
    assertThat(result.history().stream().flatMap(point -> point.cost().stream()).distinct())
        .containsExactlyElementsOf(curve);
    if (best > 0) {
      assertThat(wanderer.values.values()).allMatch(values -> values.size() == rounds + 1);
    }
  }

  private static Problem pairAndLoner() {
    ProblemBuilder builder = Problem.builder("apart");
    Domain<Integer> bit = Domain.range(0, 1);
    builder.cost(builder.variable("a", bit), builder.variable("b", bit), (a, b) -> 1 + a + b);
    builder.variable("loner", bit);
    return builder.build();
  }

  @Test
  void aNodeWithoutNeighboursDoesNotRunAway() {
    Wanderer wanderer = new Wanderer(1);
    solver(wanderer, 1000).build().solve(pairAndLoner());
    assertThat(wanderer.lead).isBetween(2, 65);
  }

  @Test
  void aStepMustEndOnce() {
    assertThatThrownBy(() -> solver(new Wanderer(0), 5).build().solve(pairAndLoner()))
        .hasMessageContaining("must call move");
    assertThatThrownBy(() -> solver(new Wanderer(2), 5).build().solve(pairAndLoner()))
        .hasMessageContaining("only once");
  }
}
