package org.dcopkit.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.kernel.Plugins;

/** The generators on a class path. */
public final class Generators {
  private final Plugins plugins;
  private final List<Generator> generators;

  private Generators(Plugins plugins, List<Generator> generators) {
    this.plugins = plugins;
    this.generators = generators;
  }

  /**
   * Finds the generators, and the global constraints that they may use.
   *
   * @throws InputException if a plugin cannot be loaded or two have one name
   */
  public static Generators load(ClassLoader loader) {
    Map<String, Generator> found = new TreeMap<>();
    try {
      for (Generator generator : ServiceLoader.load(Generator.class, loader)) {
        if (found.put(generator.name(), generator) != null) {
          throw new InputException("two generators are named '" + generator.name() + "'");
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new InputException("a generator cannot be loaded: " + e.getMessage());
    }
    return new Generators(Plugins.discover(loader), List.copyOf(found.values()));
  }

  /** The generators, by name. */
  public List<Generator> all() {
    return generators;
  }

  /**
   * The problem of a class that a seed stands for.
   *
   * @throws InputException if the class or an option is bad
   */
  public Problem generate(String name, Map<String, ?> options, long seed) {
    Generator generator =
        generators.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    InputException.unknown(
                        "problem class", name, generators.stream().map(Plugin::name).toList()));
    ProblemBuilder builder = Problem.builder(name + "-" + seed);
    generator.generate(
        builder,
        Options.of(generator.options(), options),
        new SplittableRandom(seed),
        global -> plugins.named(GlobalConstraint.class, global));
    return builder.build();
  }
}
