package org.dcopkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dcopkit.api.model.Computed;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExampleFilesTest {
  static Stream<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("problems"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void theDefaultStackProvesTheOptimum(Path file) {
    Problem problem = ProblemFiles.load(getClass().getClassLoader()).read(file);
    assertThat(new Trial(problem, 0, "uniform:1-5").assertSolvedBy(Solver.builder()).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({"roster, 84, 12", "robots, 60, 60"})
  void theModelsWithArraysExpandWithoutAWarning(String name, int variables, int agents) {
    Problem problem =
        ProblemFiles.load(getClass().getClassLoader())
            .read(Path.of("problems", name, name + ".yaml"));
    assertThat(problem.variables()).hasSize(variables);
    assertThat(problem.agents()).hasSize(agents);
    assertThat(problem.warnings()).isEmpty();
    assertThat(problem.functions()).noneMatch(Computed.class::isInstance);
  }
}
