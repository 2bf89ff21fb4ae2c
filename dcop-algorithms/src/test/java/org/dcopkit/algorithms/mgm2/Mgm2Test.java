package org.dcopkit.algorithms.mgm2;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.internal.rounds.RoundContract;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.testkit.Trial;

class Mgm2Test implements RoundContract {
  @Override
  public Algorithm algorithm() {
    return new Mgm2();
  }

  @Property(tries = 100, seed = "6")
  void endsWhereNoMoveOfAPairHelps(@ForAll("trials") Trial trial) {
    Problem problem = trial.problem();
    solver()
        .option("rounds", 150)
        .seed(trial.seed())
        .build()
        .solve(problem)
        .valueIndices()
        .ifPresent(
            values -> {
              for (int first = 0; first < values.length; first++) {
                for (int second = 0; second <= first; second++) {
                  assertThat(Samples.bestAround(problem, values, first, second))
                      .isEqualTo(problem.cost(values));
                }
              }
            });
  }

  @Example
  void aPairLeavesWhatTrapsEachAlone() {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(cost(Samples.trap(), solver().option("rounds", 30).seed(seed))).isEqualTo(1);
    }
  }
}
