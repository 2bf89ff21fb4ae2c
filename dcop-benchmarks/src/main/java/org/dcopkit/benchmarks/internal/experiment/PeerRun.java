package org.dcopkit.benchmarks.internal.experiment;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.jspecify.annotations.Nullable;

/** Runs a peer's command on one problem. Its time is that of the whole process. */
final class PeerRun {
  private PeerRun() {}

  static Outcome run(
      Experiment.Peer peer,
      Problem problem,
      long seed,
      Duration limit,
      ProblemFiles files,
      Path folder)
      throws IOException, InterruptedException {
    Path input = Files.createTempFile("dcop-problem", "." + peer.extension());
    Path output = Files.createTempFile("dcop-output", ".txt");
    try {
      files.write(problem, input);
      List<String> command =
          peer.command().stream()
              .map(
                  word ->
                      word.replace("{file}", input.toString())
                          .replace("{seed}", Long.toString(seed)))
              .toList();
      long began = System.nanoTime();
      Process process;
      try {
        process =
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
      } catch (IOException e) {
        return Outcome.failure(String.valueOf(e.getMessage()));
      }
      boolean ended = await(process, limit);
      Duration took = Duration.ofNanos(System.nanoTime() - began);
      String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
      if (ended && process.exitValue() != 0) {
        return Outcome.failure(
            "exit status "
                + process.exitValue()
                + ": "
                + text.substring(Math.max(0, text.length() - 200)).strip());
      }
      return read(peer, text, !ended, took);
    } finally {
      Files.deleteIfExists(input);
      Files.deleteIfExists(output);
    }
  }

  private static boolean await(Process process, Duration limit)
      throws IOException, InterruptedException {
    Runnable kill =
        () ->
            Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .forEach(ProcessHandle::destroyForcibly);
    Thread hook = new Thread(kill);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      process.getOutputStream().close();
      return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      // This throws during a shutdown, so a peer that the hook killed is never filed as a result.
      Runtime.getRuntime().removeShutdownHook(hook);
      kill.run();
    }
  }

  private static Outcome read(Experiment.Peer peer, String text, boolean timedOut, Duration took) {
    Map<String, BigDecimal> measures = new LinkedHashMap<>();
    Optional<String> cost =
        Pattern.compile(peer.cost(), Pattern.MULTILINE)
            .matcher(text)
            .results()
            .map(match -> String.valueOf(match.group(1)))
            .reduce((first, second) -> second);
    try {
      cost.ifPresent(number -> measures.put(Metric.COST.key(), new BigDecimal(number)));
    } catch (NumberFormatException e) {
      return Outcome.failure("the cost '" + cost.orElse("") + "' is not a number");
    }
    measures.put(Metric.MILLIS.key(), Outcome.millis(took));
    String status;
    if (cost.isPresent()) {
      status = has(text, peer.optimal()) ? "optimal" : "feasible";
    } else {
      status = has(text, peer.infeasible()) ? "infeasible" : "unknown";
    }
    return new Outcome(
        status, timedOut, measures, List.of(), null, timedOut ? "timeout" : null, List.of());
  }

  private static boolean has(String text, @Nullable String pattern) {
    return pattern != null && Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).find();
  }
}
