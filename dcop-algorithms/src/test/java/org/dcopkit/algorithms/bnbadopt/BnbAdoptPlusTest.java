package org.dcopkit.algorithms.bnbadopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.AlgorithmContract;
import org.dcopkit.testkit.Trial;

class BnbAdoptPlusTest implements AlgorithmContract {
  @Override
  public Algorithm algorithm() {
    return new BnbAdoptPlus();
  }

  @Property(tries = 1500, seed = "5")
  void solvesUnderATreeWhoseParentsNeedNotBeNeighbours(@ForAll("trials") Trial trial) {
    trial.assertSolvedBy(solver().bound("none").ordering("min-fill"));
  }

  @Example
  void sendsFewerMessagesThanThePlainVersion() {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder("clique");
    List<Variable<Integer>> variables =
        IntStream.range(0, 6).mapToObj(i -> builder.variable("x" + i, Domain.range(0, 3))).toList();
    for (int i = 0; i < variables.size(); i++) {
      for (int j = 0; j < i; j++) {
        builder.cost(variables.get(i), variables.get(j), (a, b) -> random.nextInt(50));
      }
    }
    Trial trial = new Trial(builder.build(), 0, "none");
    long plain = trial.assertSolvedBy(Solver.builder().algorithm("bnb-adopt")).metrics().messages();
    assertThat(trial.assertSolvedBy(solver()).metrics().messages()).isLessThan(plain * 3 / 4);
  }
}
