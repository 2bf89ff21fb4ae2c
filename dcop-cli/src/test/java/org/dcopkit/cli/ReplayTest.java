package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Problem;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Oracle;
import org.dcopkit.testkit.Problems;
import org.dcopkit.testkit.Trial;

/** What the test kit prints of a failure is a file and a command that work. */
class ReplayTest {
  @Provide
  Arbitrary<Trial> trials() {
    return Trial.of(Problems.mixed());
  }

  @Property(tries = 100, seed = "1")
  void aFailingProblemLoadsWithItsInternalCosts(@ForAll("trials") Trial trial) {
    byte[] text = trial.toString().getBytes(StandardCharsets.UTF_8);
    Problem loaded =
        ProblemFiles.load(getClass().getClassLoader())
            .read(new ByteArrayInputStream(text), "failing.yaml");
    long optimum = Oracle.optimum(trial.problem());
    assertThat(
            Solver.builder()
                .algorithm("syncbb")
                .build()
                .solve(loaded)
                .cost()
                .map(BigDecimal::longValueExact)
                .orElse(Costs.INFINITY))
        .isEqualTo(optimum);
  }

  @Example
  void theCommandRepeatsTheRun() throws IOException {
    Trial trial =
        new Trial(
            Generators.load(getClass().getClassLoader())
                .generate("mixed-costs", Map.of("n", 6, "d", 4), 1),
            5,
            "uniform:1-9");
    // One round is too few to be optimal.
    Solver.Builder hasty = Solver.builder().algorithm("dsa").option("rounds", 1);
    String failure = catchThrowable(() -> trial.assertSolvedBy(hasty)).getMessage();

    Path folder = Files.createTempDirectory("replay");
    Path file = Files.writeString(folder.resolve("failing.yaml"), failure.split("--- .*\n", -1)[1]);
    String command =
        failure.lines().filter(line -> line.startsWith("dcop ")).findFirst().orElseThrow();
    JsonNode again =
        Invocation.of(
                Stream.of((command + " --json").split(" "))
                    .skip(1)
                    .map(
                        word ->
                            Map.<String, Object>of("failing.yaml", file, "DIR", folder)
                                .getOrDefault(word, word))
                    .toArray())
            .json(0);
    Files.delete(file);
    Files.delete(folder);
    Result first = trial.solve(hasty);
    assertThat(again.get("cost").decimalValue()).isEqualByComparingTo(first.cost().orElseThrow());
    assertThat(again.at("/metrics/messages").asLong()).isEqualTo(first.metrics().messages());
  }
}
