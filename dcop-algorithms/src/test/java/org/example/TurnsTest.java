package org.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Recipe.Part;
import org.dcopkit.api.spi.Schedule;
import org.dcopkit.api.spi.Schedule.Turn;
import org.dcopkit.api.spi.Selector;
import org.dcopkit.kernel.Metrics;
import org.dcopkit.kernel.PluginEffort;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.SolveException;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.Trial;
import org.junit.jupiter.api.Test;

/** A user's schedule passes the checks of a fixed stack, and is accounted for in the same way. */
class TurnsTest {
  private record Given(Set<String> declared, List<Turn> turns, List<Schedule.Outcome> heard)
      implements Selector {
    @Override
    public String name() {
      return "given";
    }

    @Override
    public String description() {
      return "for tests";
    }

    @Override
    public Recipe select(Survey survey, Options options) {
      return Recipe.EMPTY.with(Part.ALGORITHM, "bnb-adopt-plus");
    }

    @Override
    public Optional<Schedule> schedule(Survey survey, Options options) {
      Deque<Turn> left = new ArrayDeque<>(turns);
      return Optional.of(
          new Schedule() {
            @Override
            public Set<String> algorithms() {
              return declared;
            }

            @Override
            public Set<String> propagators() {
              return Set.of("fdac");
            }

            @Override
            public Optional<Turn> next(Outcome last) {
              Optional.ofNullable(last).ifPresent(heard::add);
              return Optional.ofNullable(left.poll());
            }
          });
    }
  }

  private static final Problem SMALL = Outsider.random(8, 4, 1).build();

  private static Result solve(Problem problem, Set<String> declared, Turn... turns) {
    return Solver.builder()
        .plugin(new Given(declared, List.of(turns), new ArrayList<>()))
        .algorithm("given")
        .build()
        .solve(problem);
  }

  private static Turn search(String algorithm) {
    return Turn.unlimited(Part.ALGORITHM, algorithm, Map.of());
  }

  @Test
  void aFixedStackIsAScheduleOfThreeTurns() {
    Result fixed =
        Solver.builder().algorithm("bnb-adopt-plus").consistency("fdac").build().solve(SMALL);
    Result scheduled =
        solve(
            SMALL,
            Set.of("sweep", "bnb-adopt-plus"),
            Turn.unlimited(Part.BOUND, "sweep", Map.of()),
            Turn.unlimited(Part.CONSISTENCY, "fdac", Map.of()),
            search("bnb-adopt-plus"));
    assertThat(scheduled.metrics().byPlugin())
        .isEqualTo(fixed.metrics().byPlugin())
        .containsOnlyKeys("dfs", "sweep", "fdac", "bnb-adopt-plus");
    assertThat(scheduled.stack()).isEqualTo(fixed.stack());
  }

  @Test
  void aScheduleHearsWhereTheDescentsOfATurnHaveEnded() {
    Turn annealing = Turn.unlimited(Part.BOUND, "chain-annealing", Map.of("rounds", "400"));
    Turn silent = Turn.unlimited(Part.BOUND, "mgm", Map.of());
    Given given =
        new Given(Set.of("chain-annealing", "mgm"), List.of(annealing, silent), new ArrayList<>());
    var unused = Solver.builder().plugin(given).algorithm("given").build().solve(SMALL);
    Schedule.Outcome first = given.heard.get(0);
    assertThat(first.localOptimum().orElseThrow()).isBetween(first.cost(), 2 * first.cost());
    assertThat(given.heard.get(1).localOptimum()).isEmpty();
  }

  @Test
  void eachOfSeveralPropagatorsHasItsOwnAccount() {
    Metrics metrics =
        Solver.builder()
            .algorithm("bnb-adopt-plus")
            .consistency("fdac,ac")
            .build()
            .solve(SMALL)
            .metrics();
    assertThat(List.of(metrics.byPlugin().get("fdac"), metrics.byPlugin().get("ac")))
        .allMatch(effort -> effort.messages() > 0 && effort.checks() > 0 && effort.turns() == 1);
    assertThat(metrics.byPlugin().values().stream().mapToLong(PluginEffort::messages).sum())
        .isEqualTo(metrics.messages());
  }

  @Test
  void aStartThatNobodyBettersIsTheUsers() {
    Solver solver = Solver.builder().algorithm("syncbb").build();
    assertThat(solver.prepare(SMALL).start(solver.solve(SMALL).assignment()).solve().foundBy())
        .contains("start");
  }

  @Test
  void aTurnOfAnUndeclaredAlgorithmFailsAndKeepsTheSolution() {
    assertThatThrownBy(() -> solve(SMALL, Set.of("sweep"), search("sweep"), search("dpop")))
        .hasMessage("given gave a turn to dpop, which its schedule does not declare")
        .isInstanceOfSatisfying(
            SolveException.class, e -> assertThat(e.partial().foundBy()).contains("sweep"));
  }

  @Test
  void noTurnSendsAPrivateBudget() {
    ProblemBuilder builder = SMALL.toBuilder();
    builder
        .budget(SMALL.variables().get(0), 1)
        .keepPrivate()
        .table(List.of(SMALL.variables().get(1)), 0, 0, 2, 2);
    Problem problem = builder.build();
    for (Set<String> declared : List.of(Set.<String>of(), Set.of("dpop"))) {
      assertThatThrownBy(() -> solve(problem, declared, search("dpop")))
          .hasMessageContaining("dpop would have to send the contents of a private budget");
    }
  }

  @Test
  void aMisspeltOptionOfATurnFails() {
    assertThatThrownBy(
            () ->
                solve(
                    SMALL, Set.of("dsa"), Turn.unlimited(Part.BOUND, "dsa", Map.of("ronuds", "5"))))
        .hasMessageContaining("unknown option 'ronuds'; did you mean 'rounds'?");
  }

  /** The solution comes while the search waits for a subtree, which must hear of it too. */
  @Test
  void aResumedProofGainsByTheSolutionOfAnother() {
    Problem problem = Outsider.random(11, 4, 1).build();
    Map<String, String> plain = Map.of("inference", "false");
    Turn begin = new Turn(Part.ALGORITHM, "guided-bnb", plain, false, Schedule.UNLIMITED, 60);
    Turn resume =
        new Turn(Part.ALGORITHM, "guided-bnb", plain, true, Schedule.UNLIMITED, Schedule.UNLIMITED);
    Set<String> declared = Set.of("guided-bnb", "gdba");
    Result alone = solve(problem, declared, begin, resume);
    Result helped =
        solve(problem, declared, begin, Turn.unlimited(Part.BOUND, "gdba", Map.of()), resume);
    assertThat(helped.status()).isEqualTo(Status.OPTIMAL);
    assertThat(helped.cost()).isEqualTo(alone.cost());
    assertThat(helped.metrics().byPlugin().get("guided-bnb").messages())
        .isLessThan(alone.metrics().byPlugin().get("guided-bnb").messages());
  }

  @Property(tries = 150, seed = "1")
  void aProofStaysExactWhileOthersLowerItsLimit(@ForAll long seed, @ForAll boolean infers) {
    Random random = new Random(seed);
    Problem problem = Outsider.random(4 + random.nextInt(4), 2 + random.nextInt(3), seed).build();
    Map<String, String> weak = infers ? Map.of("entries", "2") : Map.of("inference", "false");
    List<Turn> turns = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      turns.add(
          new Turn(
              Part.ALGORITHM, "guided-bnb", weak, true, Schedule.UNLIMITED, 1 + random.nextInt(9)));
      turns.add(
          new Turn(Part.BOUND, "dsa", Map.of(), true, Schedule.UNLIMITED, 1 + random.nextInt(4)));
    }
    turns.add(
        new Turn(Part.ALGORITHM, "guided-bnb", weak, true, Schedule.UNLIMITED, Schedule.UNLIMITED));
    new Trial(problem, seed, "uniform:1-5")
        .assertSolvedBy(
            Solver.builder()
                .plugin(new Given(Set.of("guided-bnb", "dsa"), turns, new ArrayList<>()))
                .algorithm("given"));
  }
}
