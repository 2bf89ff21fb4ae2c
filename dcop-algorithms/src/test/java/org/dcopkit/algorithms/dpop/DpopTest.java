package org.dcopkit.algorithms.dpop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.SolveException;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class DpopTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new Dpop();
  }

  @Property(tries = 100, seed = "5")
  void isExactOnAnyTree(@ForAll("trials") Trial trial) {
    trial.assertSolvedBy(solver().ordering("dfs"));
  }

  @Example
  void sendsTwoMessagesForEachLinkOfTheTree() {
    Result result = solver().build().solve(Samples.random(1, 14, 3, 3));
    assertThat(result.metrics().messagesByType()).isEqualTo(Map.of("UTIL", 13L, "VALUE", 13L));
  }

  @Example
  void refusesBeforeItStartsWhatIsOverTheMemoryLimit() {
    Problem clique = Samples.random(1, 7, 10, 6);
    assertThatThrownBy(() -> solver().option("memory-mb", 8).build().solve(clique))
        .hasCauseInstanceOf(LimitException.class)
        .hasMessageContainingAll("1,000,000 entries over 6 variables", "8 MB", "guided-bnb")
        .satisfies(e -> assertThat(((SolveException) e).partial().metrics().nccc()).isZero());
    assertThat(solver().option("memory-mb", 9).build().solve(clique).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Example
  void namesASizeThatNoNumberTypeHolds() {
    ProblemBuilder builder = Problem.builder("wide");
    List<Variable<Integer>> all = Samples.variables(builder, 401, 10);
    builder.table(all, CostGrid.over(all).setDefault(BigDecimal.ONE));
    assertThatThrownBy(() -> solver().ordering("dfs").build().solve(builder.build()))
        .hasMessageContainingAll("1.0e+400 entries", "guided-bnb");
  }
}
