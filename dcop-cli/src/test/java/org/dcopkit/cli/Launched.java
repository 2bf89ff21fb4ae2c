package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The command in a JVM of its own, which is killed when this is closed. */
record Launched(Process process, Path log) implements AutoCloseable {
  /** What starts the command. */
  static List<String> java() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
  }

  static Launched of(Path folder, Object... args) throws IOException {
    List<String> command = new ArrayList<>(java());
    Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
    return of(folder, new ProcessBuilder(command));
  }

  static Launched of(Path folder, ProcessBuilder builder) throws IOException {
    Path log = Files.createTempFile(folder, "process", ".log");
    return new Launched(
        builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Generous, since it only keeps a fault from hanging the build. */
  static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(150);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("the wait is over").isNegative();
      Thread.sleep(10);
    }
  }

  int status() throws InterruptedException {
    await(() -> !process.isAlive());
    return process.exitValue();
  }

  String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> below = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    below.forEach(ProcessHandle::destroyForcibly);
  }
}
