package org.dcopkit.algorithms.mgm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.internal.rounds.RoundContract;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.testkit.Trial;

class MgmTest implements RoundContract {
  @Override
  public Algorithm algorithm() {
    return new Mgm();
  }

  @Property(tries = 100, seed = "6")
  void endsWhereNoSingleMoveHelps(@ForAll("trials") Trial trial) {
    Problem problem = trial.problem();
    trial
        .solve(solver().option("rounds", 25))
        .valueIndices()
        .ifPresent(
            values -> {
              for (int variable = 0; variable < values.length; variable++) {
                assertThat(Samples.bestAround(problem, values, variable))
                    .isEqualTo(problem.cost(values));
              }
            });
  }

  @Example
  void staysInALocalOptimum() {
    assertThat(LongStream.range(0, 20).map(seed -> cost(Samples.trap(), solver().seed(seed))))
        .containsOnly(1L, 5L);
  }
}
