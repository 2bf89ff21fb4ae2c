package org.dcopkit.algorithms.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class SweepTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new Sweep();
  }

  @Property(tries = 200, seed = "5")
  void endsWhereNoSingleMoveHelps(@ForAll("trials") Trial trial) {
    trial
        .solve(solver().option("descents", 1))
        .valueIndices()
        .ifPresent(
            values -> {
              for (Variable<?> variable : trial.problem().variables()) {
                int[] moved = values.clone();
                for (int value = 0; value < variable.size(); value++) {
                  moved[variable.index()] = value;
                  assertThat(trial.problem().cost(moved))
                      .isGreaterThanOrEqualTo(trial.problem().cost(values));
                }
              }
            });
  }
}
