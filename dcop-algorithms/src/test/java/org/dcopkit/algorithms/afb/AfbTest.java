package org.dcopkit.algorithms.afb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class AfbTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new Afb();
  }

  @Property(tries = 100, seed = "5")
  void isExactWithoutBackjumping(@ForAll("trials") Trial trial) {
    trial.assertSolvedBy(solver().bound(Recipe.NONE).option("backjumping", false));
  }

  /** Long enough for outdated assignments, bounds and limits to cross on their way. */
  @Property(tries = 60, seed = "6")
  void agreesWithDpopOnLongerChains(@ForAll long seed, @ForAll boolean wild) {
    Problem problem = Samples.random(seed, 11, 3, 2);
    Result result =
        solver()
            .bound(Recipe.NONE)
            .seed(seed)
            .option("delay", wild ? "uniform:1-200" : "uniform:1-3")
            .build()
            .solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost())
        .isEqualTo(Solver.builder().algorithm("dpop").build().solve(problem).cost());
  }

  @Example
  void backjumpingSavesBacktracks() {
    Problem problem = Samples.random(1, 12, 4, 3);
    Function<Boolean, Long> backtracks =
        jumps ->
            solver()
                .option("backjumping", jumps)
                .build()
                .solve(problem)
                .metrics()
                .messagesByType()
                .get("BACKTRACK");
    assertThat(backtracks.apply(true)).isLessThan(backtracks.apply(false));
  }
}
