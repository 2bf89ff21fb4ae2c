package org.dcopkit.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.Provide;
import org.dcopkit.api.InputException;
import org.dcopkit.api.format.ProblemFormat;
import org.dcopkit.api.format.ProblemSource;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;

class ProblemFormatContractTest implements ProblemFormatContract {
  private enum Fault {
    NONE,
    DROPS_A_COST,
    LETS_AN_EXCEPTION_OUT,
    NAMES_NO_LINE_OF_THE_FILE
  }

  /** The costs of one variable, on one line. */
  private record Unary(Fault fault) implements ProblemFormat {
    @Override
    public String name() {
      return "unary";
    }

    @Override
    public String description() {
      return "the costs of one variable";
    }

    @Override
    public List<String> extensions() {
      return List.of("unary");
    }

    @Override
    public Problem read(ProblemSource source) throws IOException {
      String line = Objects.requireNonNullElse(new BufferedReader(source.text()).readLine(), "");
      try {
        return unary(Arrays.stream(line.split(" ", -1)).map(Short::valueOf).toList());
      } catch (NumberFormatException e) {
        throw fault == Fault.LETS_AN_EXCEPTION_OUT
            ? e
            : new InputException(
                source.file(),
                fault == Fault.NAMES_NO_LINE_OF_THE_FILE ? 9 : 1,
                "a cost is no number");
      }
    }

    @Override
    public List<String> write(Problem problem, String extension, Writer out) throws IOException {
      for (int value = 0; value < problem.sizes()[0]; value++) {
        boolean isDropped = fault == Fault.DROPS_A_COST && value == 2;
        out.write(
            (value > 0 ? " " : "")
                + (isDropped
                    ? 0
                    : problem.scale().toUser(problem.cost(new int[] {value})).intValue()));
      }
      return List.of();
    }
  }

  private static Problem unary(List<Short> costs) {
    ProblemBuilder builder = Problem.builder("unary");
    builder.cost(
        builder.variable("x", Domain.range(0, costs.size() - 1)), value -> costs.get(value));
    return builder.build();
  }

  @Override
  public ProblemFormat format() {
    return new Unary(Fault.NONE);
  }

  @Override
  @Provide
  public Arbitrary<Trial> trials() {
    return Trial.of(
        Arbitraries.shorts()
            .list()
            .ofMinSize(1)
            .ofMaxSize(5)
            .map(ProblemFormatContractTest::unary));
  }

  private static void assertCaught(Fault fault, String message) {
    ProblemFormatContract broken = () -> new Unary(fault);
    Problem problem = unary(List.of((short) 10, (short) 20, (short) 30));
    assertThatThrownBy(
            () -> {
              for (int seed = 0; seed < 10; seed++) {
                broken.readsBackWhatItWrites(new Trial(problem, seed, "none"));
                broken.refusesDamageClearly(new Trial(problem, seed, "none"));
              }
            })
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Example
  void catchesACostThatIsLostInSilence() {
    assertCaught(Fault.DROPS_A_COST, "[2] costs 0 when it is read back, not 30");
  }

  @Example
  void catchesARefusalOfTheWrongKind() {
    assertCaught(Fault.LETS_AN_EXCEPTION_OUT, "and no InputException");
  }

  @Example
  void catchesALineThatIsNotThere() {
    assertCaught(Fault.NAMES_NO_LINE_OF_THE_FILE, "no line of");
  }
}
