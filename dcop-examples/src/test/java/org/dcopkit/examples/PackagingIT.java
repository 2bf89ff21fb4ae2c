package org.dcopkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Uses what the build has packaged as a user would: the archive, unpacked elsewhere, and a plugin's
 * jar.
 */
@DisabledOnOs(OS.WINDOWS)
class PackagingIT {
  private static final String VERSION = System.getProperty("dcop.version");
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  @TempDir Path folder;

  private String run(Object... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private Path unpack() throws IOException, InterruptedException {
    run(
        "tar",
        "-xzf",
        Path.of("../dcop-cli/target/dcopkit-" + VERSION + ".tar.gz").toAbsolutePath());
    return Files.move(folder.resolve("dcopkit-" + VERSION), folder.resolve("with a space"));
  }

  @Test
  void theArchiveSolvesAnExample() throws Exception {
    Path home = unpack();
    Path link = Files.createSymbolicLink(folder.resolve("dcop"), home.resolve("bin/dcop"));
    assertThat(run(link, "solve", home.resolve("examples/team.yaml"), "--json"))
        .contains("\"status\":\"optimal\",\"cost\":3.5");
    assertThat(
            run(
                "bash",
                "-c",
                "source \"$0\" && complete -p dcop",
                home.resolve("completion/dcop.bash")))
        .contains("_complete_dcop");
    assertThat(home.resolve("bin/dcop.cmd")).content().contains("org.dcopkit.cli.Main %*\r\n");
  }

  @Test
  void theStandalonePluginsRunThroughTheCommand() throws Exception {
    Path dcop = unpack().resolve("bin/dcop");
    Path project = TARGET.resolve("it/plugin");
    String line =
        run(
            dcop,
            "solve",
            project.resolve("lunch.yaml"),
            "--plugins",
            project.resolve("target"),
            "--json",
            "--algorithm",
            "best-response",
            "--consistency",
            "unary-cut",
            "--representation",
            "equal-pairs",
            "--bound",
            "none");
    assertThat(line)
        .contains("\"cost\":4,", "\"algorithm\":\"best-response\"", "\"deletions\":1,")
        .doesNotContain("notes");
  }

  @Test
  void eachLibraryHasAModuleNameSourcesAndJavadoc() throws IOException {
    for (String module :
        List.of(
            "api",
            "kernel",
            "consistency",
            "globals",
            "algorithms",
            "formats",
            "benchmarks",
            "cluster",
            "testkit")) {
      String stem = "../dcop-" + module + "/target/dcop-" + module + "-" + VERSION;
      try (JarFile jar = new JarFile(stem + ".jar")) {
        assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
            .isEqualTo("org.dcopkit." + module);
      }
      assertThat(Path.of(stem + "-sources.jar")).exists();
      assertThat(Path.of(stem + "-javadoc.jar")).exists();
    }
  }
}
