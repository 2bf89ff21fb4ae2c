package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.dcopkit.api.spi.Algorithm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;
  private Path pair;

  @BeforeEach
  void writeProblem() throws IOException {
    pair =
        Files.writeString(
            folder.resolve("pair.yaml"),
            """
        format: dcop/1
        objective: max
        domains:
          day: [mon, tue]
        variables:
          a: {domain: day}
          b: {domain: day}
        constraints:
          - scope: [a, b]
            costs: [[1, 2.5], [-3, 2]]
        """);
  }

  @Test
  void printsJsonInTheUsersNamesAndUnits() throws IOException {
    Invocation run =
        Invocation.of(
            "solve",
            pair,
            "--json",
            "--algorithm",
            "syncbb",
            "--bound",
            "none",
            "-P",
            "measure-bytes=true");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "\"status\":\"optimal\",\"cost\":2.5,\"bound\":2.5,\"assignment\":{\"a\":\"mon\",\"b\":\"tue\"}");
    JsonNode metrics = run.json(0).get("metrics");
    assertThat(
            metrics.at("/messagesByPhase/order").asInt()
                + metrics.at("/messagesByPhase/search").asInt())
        .isEqualTo(metrics.get("messages").asInt());
    assertThat(metrics.get("bytes").asInt())
        .isGreaterThan(metrics.get("largestMessageBytes").asInt());
  }

  @Test
  void aRunWithoutALimitSaysOnceHowToStopIt() throws IOException, InterruptedException {
    Path wide = folder.resolve("wide.json");
    assertThat(Invocation.of("generate", "dense", "--out", wide).status()).isZero();
    try (Launched run = Launched.of(folder, "solve", wide)) {
      Launched.await(() -> run.output().contains("Ctrl-C") || !run.process().isAlive());
      assertThat(run.output()).containsOnlyOnce("this run has no limit; Ctrl-C stops it");
    }
  }

  @Test
  void printsTextForAPerson() {
    assertThat(Invocation.of("solve", pair).out())
        .contains("pair.yaml: optimal", "utility 2.5", "b = tue", "messages");
  }

  @Test
  void countsNoMessageWithinOneAgent() throws IOException {
    assertThat(
            Invocation.of("solve", pair, "--json", "--agents", 1)
                .json(0)
                .at("/metrics/messages")
                .asInt(-1))
        .isZero();
  }

  @Test
  void goesOnAfterABadFile() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.wcsp"), "bad 1 2 1 10\n2\n1 0 0 1\n7 1\n");
    Invocation run = Invocation.of("solve", bad, pair, "--json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.wcsp:4: ").doesNotContain("\tat ");
    assertThat(run.json(0).has("error")).isTrue();
    assertThat(run.json(1).get("status").asText()).isEqualTo("optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--algorithm syncb | did you mean 'syncbb'?",
        "--algorithm syncbb -P sweps=3 | did you mean 'sweeps'?",
        "--algorithm syncbb -P sweeps=many | 'sweeps' must be an integer from 1, not 'many'",
        "--delay uniform:9-2 | 'delay' must be none or uniform:MIN-MAX",
        "--timeout soon | not a duration",
        "--agents 0 | at least 1",
        "--plugins nowhere | no such plugin folder",
      })
  void refusesABadOption(String options, String message) {
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("solve", pair), Arrays.stream(options.split(" ", -1)))
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void namesABrokenPlugin() throws IOException {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("broken.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Algorithm.class.getName()));
      jar.write("org.example.Missing\n".getBytes(StandardCharsets.UTF_8));
    }
    Invocation run = Invocation.of("solve", pair, "--plugins", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot be loaded", "org.example.Missing");
  }

  @Test
  void tracesEveryMessage() throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    Invocation run =
        Invocation.of(
            "solve",
            pair,
            "--json",
            "--algorithm",
            "bnb-adopt-plus",
            "--bound",
            "none",
            "--trace",
            trace);
    assertThat(Files.readAllLines(trace))
        .hasSize(run.json(0).at("/metrics/messages").asInt())
        .anyMatch(
            line ->
                line.startsWith("{\"phase\":\"search\"")
                    && line.contains("\"type\":\"VALUE\",\"message\":{\"value\":"));
    assertThat(Invocation.of("solve", pair, "--trace", pair).err()).contains("would overwrite");
  }

  @Test
  void aTimeOutPrintsTheBestSoFar() throws IOException {
    Path hard = folder.resolve("hard.json");
    assertThat(Invocation.of("generate", "mixed-costs", "-P", "n=40", "--out", hard).status())
        .isZero();
    Invocation run =
        Invocation.of("solve", hard, "--json", "--algorithm", "bnb-adopt-plus", "--timeout", "2s");
    assertThat(run.status()).isZero();
    assertThat(run.json(0).get("status").asText()).isEqualTo("feasible");
    Path line = Files.writeString(folder.resolve("line.json"), run.out());
    assertThat(Invocation.of("check", hard, line).out())
        .containsPattern("cost +" + run.json(0).get("cost") + "\\R");
  }

  @Test
  void listsPluginsWithTheirOptions() {
    assertThat(Invocation.of("list").out())
        .contains(
            "bnb-adopt-plus",
            "[exact, private budgets, discloses tables or sums]",
            "delay=none",
            "wcsp",
            "mixed-costs");
  }

  @Test
  void writesAPageAndAGraph() {
    Path page = folder.resolve("pair.html");
    assertThat(Invocation.of("solve", pair, "--report", page).status()).isZero();
    assertThat(page).content().contains("<td>optimal</td>");
    assertThat(Invocation.of("solve", pair, pair, "--report", page).err())
        .contains("one problem file");
    assertThat(Invocation.of("check", pair, "--dot").out())
        .startsWith("graph ")
        .contains("v0 -- v1;");
  }
}
