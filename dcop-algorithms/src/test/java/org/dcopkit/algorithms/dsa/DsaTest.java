package org.dcopkit.algorithms.dsa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import org.dcopkit.algorithms.internal.rounds.RoundContract;
import org.dcopkit.algorithms.internal.rounds.Samples;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Run;
import org.dcopkit.testkit.Oracle;

class DsaTest implements RoundContract {
  @Override
  public Algorithm algorithm() {
    return new Dsa();
  }

  /** Of 20 runs, how many reach the optimum; the first variable can get there only sideways. */
  private long successes(String variant, Problem problem) {
    long optimum = Oracle.optimum(problem);
    return LongStream.range(0, 20)
        .filter(
            seed ->
                cost(problem, solver().option("rounds", 300).option("variant", variant).seed(seed))
                    == optimum)
        .count();
  }

  @Example
  void bAndCCrossAPlateauOnWhichTheyAreInConflict() {
    ProblemBuilder builder = Problem.builder("plateau");
    Problem problem = builder.table(Samples.variables(builder, 2, 2), 2, 2, 2, 1).build();
    assertThat(successes("a", problem)).isLessThan(20);
    assertThat(successes("b", problem)).isEqualTo(20);
    assertThat(successes("c", problem)).isEqualTo(20);
  }

  @Example
  void onlyCMovesWithoutAConflict() {
    // At (0, 0) x0 is content, and x1 can leave its dear value only once x0 has moved.
    ProblemBuilder builder = Problem.builder("content");
    List<Variable<Integer>> pair = Samples.variables(builder, 2, 2);
    Problem problem = builder.table(pair, 1, 9, 1, 1).table(pair.subList(1, 2), 2, 1).build();
    assertThat(successes("b", problem)).isLessThan(20);
    assertThat(successes("c", problem)).isEqualTo(20);
  }

  @Example
  void bIgnoresFiniteCostsWhileEveryValueIsForbidden() {
    ProblemBuilder builder = Problem.builder("needle");
    List<Variable<Integer>> pair = Samples.variables(builder, 2, 2);
    builder.cost(pair.get(0), pair.get(1), (a, b) -> a + b == 2 ? 0 : Double.POSITIVE_INFINITY);
    pair.forEach(bit -> builder.cost(bit, value -> value));
    assertThat(successes("b", builder.build())).isEqualTo(20);
  }

  @Example
  void aTimeOutEndsANodeThatNeverWaits() {
    ProblemBuilder builder = Problem.builder("alone");
    Problem problem = builder.table(Samples.variables(builder, 1, 2), 2, 1).build();
    Run run = solver().option("rounds", Integer.MAX_VALUE).build().prepare(problem);
    assertThat(run.onImprovement(progress -> run.cancel()).solve().cost()).isPresent();
  }
}
