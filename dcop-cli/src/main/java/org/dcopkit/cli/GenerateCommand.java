package org.dcopkit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.formats.ProblemFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dcop generate}. */
@Command(
    name = "generate",
    description = "Writes random problems of a class; 'dcop list' shows the classes.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CLASS", description = "The problem class.")
  private String name;

  @Option(names = "-P", paramLabel = "KEY=VALUE", description = "An option of the class.")
  private Map<String, String> options = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the first problem; 0 by default.")
  private long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Write N problems, of consecutive seeds, into the folder --out.")
  private @Nullable Integer count;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "The file, whose extension gives the format; native YAML on standard output by default.")
  private @Nullable Path out;

  @Mixin private PluginPath plugins;

  @Override
  public Integer call() {
    Generators generators = Generators.load(plugins.loader());
    ProblemFiles files = ProblemFiles.load(plugins.loader());
    if (count != null && (out == null || count < 1)) {
      throw new InputException("--count needs a number from 1, and --out with a folder");
    }
    if (out == null) {
      files.write(generators.generate(name, options, seed), "dcop", spec.commandLine().getOut());
      return 0;
    }
    for (int i = 0; i < (count == null ? 1 : count); i++) {
      Problem problem = generators.generate(name, options, seed + i);
      Path file = count == null ? out : folder(out).resolve(problem.name() + ".yaml");
      files
          .write(problem, file)
          .forEach(
              loss -> spec.commandLine().getErr().println("dcop: " + file + ": warning: " + loss));
    }
    return 0;
  }

  private static Path folder(Path path) {
    try {
      return Files.createDirectories(path);
    } catch (IOException e) {
      throw new InputException(path.toString(), 0, "cannot be made a folder");
    }
  }
}
