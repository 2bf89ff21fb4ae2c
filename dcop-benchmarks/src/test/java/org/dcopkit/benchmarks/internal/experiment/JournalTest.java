package org.dcopkit.benchmarks.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @TempDir Path folder;

  /** Users keep these files, so this line must never change. */
  @Test
  void readsALineAsTheFirstReleaseWroteIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("results.jsonl"),
            """
        {"key":"k","problem":"random","label":"0.3","stack":"DPOP","seed":4,"status":"optimal",\
        "timedOut":false,"maximize":false,"measures":{"cost":2.5},"curve":[[1.25,2.5]],"error":null}
        """);
    BigDecimal cost = new BigDecimal("2.5");
    try (Journal journal = new Journal(file)) {
      assertThat(journal.find("k"))
          .isEqualTo(
              new Row(
                  "k",
                  "random",
                  "0.3",
                  "DPOP",
                  4,
                  "optimal",
                  false,
                  false,
                  Map.of("cost", cost),
                  List.of(List.of(new BigDecimal("1.25"), cost)),
                  null,
                  null,
                  null));
      assertThatThrownBy(() -> new Journal(file))
          .hasMessageContaining("another experiment is writing");
    }
  }
}
