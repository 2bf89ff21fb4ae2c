package org.dcopkit.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;

/** Splits a problem into a file for each agent, and a manifest with the graph but no costs. */
public final class Split {
  static final String MANIFEST_FORMAT = "dcop-manifest/1";
  static final String AGENT_FORMAT = "dcop-agent/1";

  private static final int LONGEST_NAME = 100;

  private Split() {}

  /**
   * Writes {@code manifest.json} and {@code agents/NAME.json} into a new or empty folder.
   *
   * @return the file of each agent
   * @throws InputException if the folder is in use or cannot be written
   */
  public static Map<String, Path> write(Problem problem, Path folder) {
    if (problem.variables().isEmpty()) {
      throw new InputException("a problem without variables has no agents to split it among");
    }
    List<String> agents = problem.agents();
    List<Holding> holdings = Holding.deal(problem, Holding.agentOf(problem), agents.size());
    Outline outline = Outline.of(problem);
    String digest = Documents.digest(outline);
    Map<String, Path> paths = new LinkedHashMap<>();
    Map<String, String> digests = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    try {
      requireUnused(folder);
      Files.createDirectories(folder.resolve("agents"));
      for (int i = 0; i < agents.size(); i++) {
        String agent = agents.get(i);
        Documents.AgentFile document =
            new Documents.AgentFile(
                AGENT_FORMAT, agent, digest, UUID.randomUUID().toString(), holdings.get(i));
        Path file = folder.resolve("agents").resolve(fileName(agent, taken));
        Documents.write(file, document);
        paths.put(agent, file);
        digests.put(agent, Documents.digest(document));
      }
      Documents.write(
          manifest(folder), new Documents.Manifest(MANIFEST_FORMAT, digest, outline, digests));
    } catch (IOException e) {
      throw new InputException(folder.toString(), 0, "cannot be written: " + e);
    }
    return Collections.unmodifiableMap(paths);
  }

  /** Where {@link #write} puts the manifest. */
  public static Path manifest(Path folder) {
    return folder.resolve("manifest.json");
  }

  /** Whether a file begins as a manifest does. */
  public static boolean isManifest(Path file) {
    return hasFormat(file, MANIFEST_FORMAT);
  }

  static boolean hasFormat(Path file, String format) {
    // A pipe can be read only once.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(100), StandardCharsets.ISO_8859_1)
          .replaceAll("\\s", "")
          .startsWith("{\"format\":\"" + format + "\"");
    } catch (IOException e) {
      return false;
    }
  }

  private static void requireUnused(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(folder.toString(), 0, "is not empty; choose a new folder");
        }
      }
    }
  }

  /** Safe as a path, and distinct even where case is ignored. */
  private static String fileName(String agent, Set<String> taken) {
    String safe = agent.replaceAll("[^A-Za-z0-9_-]|^-|^$", "_");
    String stem = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
    String name = stem;
    while (!taken.add(name.toLowerCase(Locale.ROOT))) {
      name = name.equals(stem) ? stem + "-" + taken.size() : name + "_";
    }
    return name + ".json";
  }
}
