package org.dcopkit.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --plugins} option: more jars and class folders in which to look for plugins. */
final class PluginPath {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of plugin jars or classes, or one jar. May be repeated.")
  private List<Path> paths = new ArrayList<>();

  private @Nullable ClassLoader loader;

  ClassLoader loader() {
    if (loader == null) {
      ClassLoader own = PluginPath.class.getClassLoader();
      loader =
          paths.isEmpty()
              ? own
              : new URLClassLoader(
                  paths.stream().flatMap(path -> urls(path).stream()).toArray(URL[]::new), own);
    }
    return loader;
  }

  private static List<URL> urls(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(path.toString(), 0, "no such plugin folder");
    }
    try (Stream<Path> entries = Files.isDirectory(path) ? Files.list(path) : Stream.empty()) {
      List<URL> urls = new ArrayList<>();
      for (Path entry :
          Stream.concat(
                  Stream.of(path),
                  entries.filter(file -> file.toString().endsWith(".jar")).sorted())
              .toList()) {
        if (!Files.isDirectory(entry)) {
          // A class loader would pass over a damaged jar in silence.
          checkJar(entry);
        }
        urls.add(entry.toUri().toURL());
      }
      return urls;
    } catch (IOException e) {
      throw new InputException(path.toString(), 0, "cannot be read: " + e.getMessage());
    }
  }

  private static void checkJar(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
    } catch (IOException e) {
      throw new InputException(jar.toString(), 0, "is not a jar: " + e.getMessage());
    }
  }
}
