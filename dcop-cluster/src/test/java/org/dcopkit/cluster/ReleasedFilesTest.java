package org.dcopkit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/split-0.1");
  private static final Plugins PLUGINS = Plugins.discover(ReleasedFilesTest.class.getClassLoader());

  private static CompletableFuture<Party.Outcome> join(String agent, String coordinator) {
    List<Path> files = List.of(FOLDER.resolve("agents/" + agent + ".json"));
    return CompletableFuture.supplyAsync(
        () -> Party.join(files, Map.of("coordinator", coordinator, "silence", 60), PLUGINS),
        task -> new Thread(task).start());
  }

  @Test
  @Timeout(200)
  void filesThatAReleaseSplitStillRun() throws IOException {
    String address = "127.0.0.1:" + FaultyLink.freePort();
    var north = join("north", address);
    var south = join("south", address);
    Solver.Builder stack =
        Solver.builder()
            .algorithm("syncbb")
            .option("listen", address)
            .option("silence", 60)
            .option("wait", 120);
    try (Coordinator coordinator = new Coordinator(Split.manifest(FOLDER), stack)) {
      Result result = coordinator.prepare().solve();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      // The budget rules out Monday and Wednesday, which would cost 10.25.
      assertThat(result.cost().orElseThrow()).isEqualByComparingTo("11");
    }
    assertThat(north.join().values()).isEqualTo(Map.of("review", "mon", "paper", 7));
    assertThat(south.join().values()).isEqualTo(Map.of("demo", "tue", "ink", 3, "toner", 10));
  }
}
