package org.dcopkit.algorithms.adopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class AdoptTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new Adopt();
  }

  @Property(tries = 300, seed = "5")
  void staysWithinTheErrorItIsAllowed(@ForAll("trials") Trial trial) {
    long error = 1 + trial.seed() % 500;
    Result result = trial.assertHonest(solver().bound("none").option("error", error));
    assertThat(result.status()).isNotEqualTo(Status.UNKNOWN);
    result
        .cost()
        .ifPresent(
            cost ->
                assertThat(
                        cost.subtract(result.bound().orElse(trial.problem().scale().toUser(0)))
                            .abs())
                    .isLessThanOrEqualTo(BigDecimal.valueOf(error)));
  }
}
