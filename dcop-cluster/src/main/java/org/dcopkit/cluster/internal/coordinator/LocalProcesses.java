package org.dcopkit.cluster.internal.coordinator;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.Plugin;
import org.dcopkit.cluster.internal.protocol.PluginSignatures;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.Event;
import org.dcopkit.cluster.internal.transport.NetworkSettings;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.remote.RemoteFailure;

/**
 * The nodes of an embedded cluster, each a JVM that runs the given main class. Each ends when its
 * standard input does, which the operating system sees to however this process dies.
 */
public final class LocalProcesses implements PartySource {
  /** A process's CPU time, and when it was first seen at that. */
  private record Work(Optional<Duration> cpu, long since) {}

  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(3);

  /** How many times the usual wait a busy machine may take. */
  private static final int MOST_WAITS = 6;

  private final String secret = UUID.randomUUID().toString();
  private final Map<String, String> places = new LinkedHashMap<>();
  private final List<Process> processes = new ArrayList<>();
  private final Class<?> main;
  private final NetworkSettings network;
  private final Plugins plugins;
  private final String jvmOptions;
  private final int threads;
  private final Map<String, Work> work = new HashMap<>();
  private long launchedAt;

  public LocalProcesses(
      Class<?> main,
      int count,
      int threads,
      String jvmOptions,
      NetworkSettings network,
      Plugins plugins) {
    this.main = main;
    this.network = network;
    this.plugins = plugins;
    this.jvmOptions = jvmOptions;
    this.threads =
        threads > 0 ? threads : Math.max(1, Runtime.getRuntime().availableProcessors() / count);
    IntStream.rangeClosed(1, count).forEach(node -> places.put(Integer.toString(node), secret));
  }

  @Override
  public String problem() {
    return secret;
  }

  @Override
  public Map<String, String> places() {
    return places;
  }

  @Override
  public boolean keepsCosts() {
    return false;
  }

  /** In blocks, since neighbours in a file tend to be neighbours in the graph. */
  @Override
  public List<String> placesOf(List<String> agents) {
    return IntStream.range(0, agents.size())
        .mapToObj(agent -> Long.toString(1 + (long) agent * places.size() / agents.size()))
        .toList();
  }

  @Override
  public void launch(Consumer<Event> events) {
    launchedAt = System.nanoTime();
    for (String place : places.keySet()) {
      try {
        Process process = new ProcessBuilder(command(place)).redirectErrorStream(true).start();
        processes.add(process);
        Thread watcher = new Thread(() -> watch(place, process, events), "dcop-node-" + place);
        watcher.setDaemon(true);
        watcher.start();
        // Not as arguments, which other users of the machine can see.
        tell(process, secret + "\t" + String.join("\t", PluginSignatures.of(plugins)));
      } catch (IOException e) {
        throw new RemoteFailure("node " + place + " cannot be started: " + e.getMessage());
      }
    }
  }

  @Override
  public void invite(Address coordinator) {
    processes.forEach(process -> tell(process, coordinator.toString()));
  }

  /** A JVM that is starting uses the CPU, and a frozen one does not. */
  @Override
  public boolean areComing(List<String> missing) {
    long now = System.nanoTime();
    boolean coming = now - launchedAt < MOST_WAITS * network.arrival().toNanos();
    for (String place : missing) {
      Work seen =
          new Work(processes.get(Integer.parseInt(place) - 1).info().totalCpuDuration(), now);
      Work last = work.merge(place, seen, (old, fresh) -> old.cpu.equals(fresh.cpu) ? old : fresh);
      coming &= now - last.since < IDLE_NANOS;
    }
    return coming;
  }

  @Override
  public void release() {
    processes.forEach(Process::destroyForcibly);
    processes.forEach(
        process -> process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join());
    processes.clear();
  }

  private List<String> command(String place) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:-UsePerfData");
    command.add("-XX:MaxRAMPercentage=" + 75.0 / places.size());
    if (!jvmOptions.matches(".*-XX:\\+Use\\w+GC.*")) {
      command.add(threads == 1 ? "-XX:+UseSerialGC" : "-XX:+UseParallelGC");
    }
    Pattern.compile("\\s+")
        .splitAsStream(jvmOptions)
        .filter(w -> !w.isEmpty())
        .forEach(command::add);
    command.addAll(List.of("-cp", classPath(), main.getName()));
    Stream.of(place, threads, network.patience().toSeconds())
        .forEach(argument -> command.add(argument.toString()));
    return command;
  }

  /** This JVM's, and wherever else its plugins came from. */
  private String classPath() {
    Set<String> entries = new LinkedHashSet<>();
    Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .forEach(entry -> entries.add(Path.of(entry).toAbsolutePath().toString()));
    List<URL> urls = new ArrayList<>();
    for (Plugin plugin : plugins.all(Plugin.class)) {
      CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
      if (plugin.getClass().getClassLoader() instanceof URLClassLoader loader) {
        urls.addAll(List.of(loader.getURLs()));
      } else if (source != null && source.getLocation() != null) {
        urls.add(source.getLocation());
      }
    }
    for (URL url : urls) {
      try {
        if (url.getProtocol().equals("file")) {
          entries.add(Path.of(url.toURI()).toString());
        }
      } catch (URISyntaxException e) {
        entries.add(url.getPath());
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void tell(Process process, String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // It has ended already, and its watcher says why.
    }
  }

  /** A process that ends is known to be lost long before the failure detector says so. */
  private static void watch(String place, Process process, Consumer<Event> events) {
    String last = "";
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        last = line.isBlank() || line.startsWith("\t") || line.startsWith("SLF4J") ? last : line;
      }
    } catch (IOException e) {
      // The stream is closed when the process is destroyed.
    }
    events.accept(
        new Event.Broken(
            "node %s ended with status %d%s"
                .formatted(
                    place,
                    process.onExit().join().exitValue(),
                    last.isEmpty() ? "" : ": " + last)));
  }
}
