package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Users keep files like these, so the stored ones must never change. Manifests are tested with the
 * cluster.
 */
class ReleasedFilesTest {
  private static final Path STORED = Path.of("src/test/resources/released-0.1");

  @ParameterizedTest
  @ValueSource(strings = {"by-hand.yaml", "converted.yaml", "converted.json"})
  void aNativeFileHasTheOptimumThatItHad(String name) {
    assertThat(Invocation.of("solve", STORED.resolve(name), "--json").out())
        .contains(
            "\"status\":\"optimal\",\"cost\":21,",
            "{\"review\":\"wed\",\"demo\":\"tue\",\"staff\":3}",
            "\"technique\":\"virtual-leaf\",\"limit\":400,\"spent\":300");
  }

  @Test
  void anExperimentKeepsItsResultsAndRunsNoneAgain(@TempDir Path folder) throws IOException {
    Path journal = Files.copy(STORED.resolve("results.jsonl"), folder.resolve("results.jsonl"));
    assertThat(Invocation.of("bench", STORED.resolve("experiment.yaml"), "--out", folder).status())
        .isZero();
    assertThat(journal).hasSameTextualContentAs(STORED.resolve("results.jsonl"));
    assertThat(folder.resolve("results.csv")).content().hasLineCount(5).contains("143.51");
  }
}
