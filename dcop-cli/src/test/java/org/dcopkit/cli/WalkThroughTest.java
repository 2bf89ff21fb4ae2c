package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands in the manual's walk-through as they stand, but for a free port. */
@DisabledOnOs(OS.WINDOWS)
class WalkThroughTest {
  @TempDir Path folder;

  private Launched shell(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    String tools = folder + File.pathSeparator + Path.of(System.getProperty("java.home"), "bin");
    builder.environment().merge("PATH", tools, (old, own) -> own + File.pathSeparator + old);
    return Launched.of(folder, builder);
  }

  private String run(String script, int status) throws IOException, InterruptedException {
    try (Launched shell = shell(script)) {
      assertThat(shell.status()).as(shell.output()).isEqualTo(status);
      return shell.output();
    }
  }

  @Test
  void twoPartiesSolveOverMutualTlsAndStrangersAreTurnedAway() throws Exception {
    String page = Files.readString(Path.of("../docs/runtimes.md"));
    String section = page.split("## A walk-through", -1)[1].split("\n## ", -1)[0];
    String port = Integer.toString(Launched.freePort());
    List<String> blocks =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(section.replace("7355", port))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).hasSize(5);
    String password = blocks.get(1).lines().findFirst().orElseThrow() + "\n";
    Files.copy(Path.of("../dcop-examples/problems/team.yaml"), folder.resolve("team.yaml"));
    String java = Launched.java().stream().map(w -> "'" + w + "'").collect(Collectors.joining(" "));
    Files.writeString(folder.resolve("dcop"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(folder.resolve("dcop").toFile().setExecutable(true)).isTrue();

    run(blocks.get(0) + blocks.get(1), 0);
    run(
        password
            + "keytool -genkeypair -keyalg EC -dname CN=stranger -keystore stranger.p12"
            + " -storepass:env DCOP_KEYSTORE_PASSWORD",
        0);
    try (Launched coordinator = shell(password + blocks.get(2))) {
      try (Launched stranger =
          shell(password + blocks.get(3).replace("north.p12", "stranger.p12"))) {
        Invocation plain =
            Invocation.of("node", folder.resolve("team/agents"), "--coordinator=localhost:" + port);
        assertThat(plain.status()).isEqualTo(3);
        assertThat(plain.err()).contains("it requires mutual TLS");
        assertThat(stranger.status()).isEqualTo(3);
        assertThat(stranger.output()).contains("does not accept this party's certificate");
      }
      try (Launched north = shell(password + blocks.get(3));
          Launched south = shell(password + blocks.get(4))) {
        assertThat(coordinator.status()).as(coordinator.output()).isZero();
        assertThat(List.of(north.status(), south.status())).containsOnly(0);
        assertThat(coordinator.output())
            .contains("optimal", "cost    3.5", "turned away: the certificate of CN=stranger");
        // From JDK 24 on, the JVM itself warns of Pekko's use of Unsafe.
        assertThat(north.output().lines().filter(line -> !line.startsWith("WARNING: ")))
            .containsExactly("optimal", "    review = tue");
        assertThat(south.output()).contains("demo = wed", "staff = 1");
      }
    }
  }
}
