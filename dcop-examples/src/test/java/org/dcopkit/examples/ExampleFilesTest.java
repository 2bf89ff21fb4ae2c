package org.dcopkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.dcopkit.testkit.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExampleFilesTest {
  static Stream<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("problems"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void theDefaultStackProvesTheOptimum(Path file) {
    Problem problem = ProblemFiles.load(getClass().getClassLoader()).read(file);
    assertThat(new Trial(problem, 0, "uniform:1-5").assertSolvedBy(Solver.builder()).status())
        .isEqualTo(Status.OPTIMAL);
  }
}
