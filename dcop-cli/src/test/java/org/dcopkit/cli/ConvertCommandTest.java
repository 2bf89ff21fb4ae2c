package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final String PAIR =
      """
      format: dcop/1
      objective: max
      variables: {a: {domain: [mon, tue], agent: north}, b: {domain: [1, 2]}}
      constraints: [{scope: [a, b], costs: [[1, 2.5], [-3, inf]]}]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "b.json, dcop, ''",
    "b.cfn.gz, cfn, agents are left out",
    "b.xml, xcsp, replaced by their indices",
    "b.yaml, pydcop, ''"
  })
  void keepsTheOptimumAndSaysWhatIsLost(String name, String format, String loss)
      throws IOException {
    Invocation run = Invocation.of("convert", pair(), folder.resolve(name), "--to", format);
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains(loss)
        .hasLineCount(loss.isEmpty() ? 0 : format.equals("cfn") ? 2 : 1);
    assertThat(
            Invocation.of("solve", folder.resolve(name), "--json").json(0).get("cost").asDouble())
        .isEqualTo(2.5);
  }

  @Test
  void pipes() {
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream(PAIR.getBytes(StandardCharsets.UTF_8)));
      Invocation run = Invocation.of("convert", "-", "-", "--to", "wcsp");
      assertThat(run.out()).startsWith("standard_input 2 2 1 56\n");
      assertThat(run.err()).contains("a total T in this file stands for 2.5 - T / 10");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void aFailureLeavesTheFilesAsTheyWere() throws IOException {
    Path old = Files.writeString(folder.resolve("old.wcsp"), "old");
    Path worst =
        Files.writeString(
            folder.resolve("worst.yaml"),
            PAIR.replace("objective", "valuation").replace("-3", "3"));
    Invocation run = Invocation.of("convert", worst, old);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("old.wcsp: only the native format holds the max valuation");
    assertThat(Invocation.of("convert", worst, worst).err()).contains("this is the input");
    assertThat(Invocation.of("convert", worst, folder.resolve("absent/a.json")).err())
        .contains("no such file or folder");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("old.wcsp", "worst.yaml");
  }

  private Path pair() throws IOException {
    return Files.writeString(folder.resolve("pair.yaml"), PAIR);
  }
}
