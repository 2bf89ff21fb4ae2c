package org.dcopkit.benchmarks.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class BuiltInTest {
  @ParameterizedTest
  @FieldSource("org.dcopkit.benchmarks.internal.experiment.ExperimentReader#BUILT_IN")
  void namesOnlyWhatExists(String name) {
    ClassLoader loader = getClass().getClassLoader();
    Experiment experiment = ExperimentReader.read(name);
    assertThat(
            Case.all(experiment, Path.of("."), Generators.load(loader), ProblemFiles.load(loader)))
        .isNotEmpty();
    for (Experiment.Stack stack : experiment.stacks()) {
      assertThat(Solver.builder().recipe(stack.recipe()).build()).isNotNull();
    }
  }
}
