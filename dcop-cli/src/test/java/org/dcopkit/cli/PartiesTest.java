package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Variable;
import org.dcopkit.cluster.Split;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.testkit.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Two parties and a coordinator on loopback. The party that comes to harm is a real process. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(200)
class PartiesTest {
  private static final String PATIENT = "-Psilence=60";

  @TempDir Path folder;

  /** Every cost takes four bytes on the wire, so that chance will not produce it. */
  private Problem split(int count, int size) {
    ProblemBuilder builder = Problem.builder("clique");
    Random random = new Random(3);
    List<Variable<Integer>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Variable<Integer> added =
          builder.variable("x" + i, Domain.range(1, size), i % 2 == 0 ? "north" : "south");
      all.forEach(other -> builder.cost(other, added, (a, b) -> 70_000 + random.nextInt(1 << 24)));
      all.add(added);
    }
    Problem problem = builder.build();
    Split.write(problem, folder.resolve("split"));
    return problem;
  }

  private Object[] node(String agent, Relay coordinator, List<String> options) {
    Path file = folder.resolve("split/agents/" + agent + ".json");
    return Stream.concat(
            Stream.of("node", file, "--json", "--coordinator", coordinator.address()),
            options.stream())
        .toArray();
  }

  private CompletableFuture<Invocation> solve(Relay relay, String... options) {
    return inThisJvm(
        Stream.of(
                List.of("solve", folder.resolve("split/manifest.json"), "--json"),
                relay.options(),
                List.of(options))
            .flatMap(List::stream)
            .toArray());
  }

  private static CompletableFuture<Invocation> inThisJvm(Object... args) {
    return CompletableFuture.supplyAsync(
        () -> Invocation.of(args), task -> new Thread(task).start());
  }

  private static String onTheWire(long cost) {
    byte[] cbor = ByteBuffer.allocate(5).put((byte) 0x1a).putInt((int) cost).array();
    return new String(cbor, StandardCharsets.ISO_8859_1);
  }

  @Test
  void aLineThatDropsChangesNothingAndTheCoordinatorNeverReceivesACostTable() throws Exception {
    Problem problem = split(8, 4);
    Result simulated = Solver.builder().algorithm("syncbb").bound("none").build().solve(problem);
    try (Relay coordinator = new Relay();
        Relay line = new Relay();
        Launched south =
            Launched.of(
                folder,
                node(
                    "south",
                    coordinator,
                    List.of(line.options().get(0), line.options().get(1), PATIENT)))) {
      var north = inThisJvm(node("north", coordinator, List.of(PATIENT)));
      var run = solve(coordinator, "--algorithm=syncbb", "--bound=none", PATIENT, "-Pwait=120");
      for (Relay relay : List.of(line, coordinator, line)) {
        long before = line.count("messagebatch");
        Launched.await(() -> line.count("messagebatch") > before + 50 || run.isDone());
        assertThat(relay.cut(Duration.ofMillis(700))).as("bytes lost").isPositive();
        assertThat(run).isNotDone();
      }

      JsonNode result = run.get().json(0);
      assertThat(run.get().status()).as(run.get().err()).isZero();
      assertThat(result.get("status").asText()).isEqualTo("optimal");
      assertThat(result.get("cost").asLong()).isEqualTo(Oracle.optimum(problem));
      // One token goes round, so a message lost, repeated or overtaken would show in the count.
      assertThat(result.at("/metrics/messagesByPhase/search").asLong())
          .isEqualTo(simulated.metrics().messagesByPhase().get("search"));
      assertThat(north.get().json(0).get("assignment").fieldNames())
          .toIterable()
          .containsExactly("x0", "x2", "x4", "x6");
      assertThat(south.status()).as(south.output()).isZero();

      assertThat(coordinator.count(onTheWire(result.get("cost").asLong()))).isPositive();
      assertThat(coordinator.count("messagebatch")).isZero();
      for (CostFunction function : problem.functions()) {
        for (int entry = 0; entry < function.tupleCount(); entry++) {
          assertThat(coordinator.count(onTheWire(((Table) function).at(entry)))).isZero();
        }
      }
    }
  }

  @Test
  void aKilledNodeEndsTheRun() throws Exception {
    assertLossEndsTheRun("KILL");
  }

  @Test
  void aFrozenNodeEndsTheRun() throws Exception {
    assertLossEndsTheRun("STOP");
  }

  private void assertLossEndsTheRun(String signal) throws Exception {
    Problem problem = split(24, 6);
    try (Relay coordinator = new Relay();
        Launched south = Launched.of(folder, node("south", coordinator, List.of(PATIENT)))) {
      var north = inThisJvm(node("north", coordinator, List.of(PATIENT)));
      var run = solve(coordinator, "--algorithm=syncbb", "-Psilence=6", "-Pwait=120");
      Launched.await(() -> coordinator.count("prices") >= 4 || run.isDone());
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + south.process().pid())
          .start()
          .waitFor();

      JsonNode result = run.get().json(0);
      assertThat(run.get().status()).isEqualTo(3);
      assertThat(run.get().err()).containsPattern("node south at \\S+ has not answered for 6 s");
      assertThat(result.get("status").asText()).isEqualTo("feasible");
      int[] values =
          problem.variables().stream()
              .mapToInt(variable -> result.get("assignment").get(variable.name()).asInt() - 1)
              .toArray();
      assertThat(result.get("cost").asLong()).isEqualTo(problem.cost(values));
      assertThat(north.get().status()).isEqualTo(3);
      assertThat(north.get().err()).contains("node south");
    }
  }

  @Test
  void aNodeThatNeverArrivesEndsTheRun() throws Exception {
    split(2, 2);
    try (Relay coordinator = new Relay()) {
      Invocation run = solve(coordinator, "-Pwait=1").get();
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains("node north, south did not arrive within 1 s");
      assertThat(run.json(0).get("status").asText()).isEqualTo("unknown");
    }
  }

  @Test
  void aManifestNeedsTheCluster() {
    split(2, 2);
    Invocation run =
        Invocation.of("solve", folder.resolve("split/manifest.json"), "--runtime=threads");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a manifest has no costs");
  }

  @Test
  void anEmbeddedClusterDiesWithItsCoordinator() throws Exception {
    Path file = Path.of("../dcop-examples/problems/team.yaml");
    List<Object> args = new ArrayList<>(List.of("solve", "--json", "--runtime=cluster", PATIENT));
    args.add("-Pjvm-options=-XX:TieredStopAtLevel=1");
    args.addAll(Collections.nCopies(2000, file));
    try (Launched coordinator = Launched.of(folder, args.toArray())) {
      Launched.await(
          () -> coordinator.output().contains("optimal") || !coordinator.process().isAlive());
      List<ProcessHandle> nodes = coordinator.process().children().toList();
      try {
        assertThat(nodes).as(coordinator.output()).hasSize(2);
        coordinator.process().destroyForcibly();
        // An orphan that has ended may wait to be reaped, but has no command any more.
        Launched.await(() -> nodes.stream().allMatch(node -> node.info().command().isEmpty()));
      } finally {
        nodes.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  @Test
  void pekkoIsLoadedOnlyForACluster() throws Exception {
    List<String> command = new ArrayList<>(Launched.java());
    command.add(1, "-verbose:class");
    command.addAll(List.of("solve", "../dcop-examples/problems/team.yaml"));
    try (Launched run = Launched.of(folder, new ProcessBuilder(command))) {
      assertThat(run.status()).isZero();
      assertThat(run.output().lines().filter(line -> line.contains("cluster.ClusterRuntime ")))
          .isNotEmpty();
      assertThat(run.output().lines().filter(line -> line.contains(" org.apache.pekko.")))
          .isEmpty();
    }
  }
}
