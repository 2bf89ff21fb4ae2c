package org.dcopkit.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code dcop list}: every plugin and option, from the plugins' own declarations. */
@Command(name = "list", description = "Lists the plugins and their options.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private PluginPath plugins;

  @Override
  public void run() {
    Plugins found = Plugins.discover(plugins.loader());
    for (Class<? extends Plugin> kind : Plugins.KINDS) {
      section(Plugins.label(kind) + "s", found.all(kind));
    }

    section("problem classes", Generators.load(plugins.loader()).all());
    spec.commandLine().getOut().println("options of every stack");
    options(Solver.options());
  }

  private void section(String title, List<? extends Plugin> members) {
    if (members.isEmpty()) {
      return;
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(title);
    for (Plugin plugin : members) {
      out.printf(
          "  %-18s %s%s%n",
          plugin.name(),
          plugin.description(),
          plugin instanceof Algorithm algorithm ? promises(algorithm) : "");
      options(plugin.options());
    }
    out.println();
  }

  private static String promises(Algorithm algorithm) {
    List<String> promises =
        Stream.of(Trait.EXACT, Trait.ANYTIME, Trait.PRIVATE)
            .filter(algorithm.traits()::contains)
            .map(JsonResult::key)
            .toList();
    return promises.isEmpty() ? "" : " " + promises;
  }

  private void options(List<Option<?>> options) {
    for (Option<?> option : options) {
      spec.commandLine()
          .getOut()
          .printf(
              "      %s%s: %s (%s)%n",
              option.name(),
              option.defaultText().map(text -> "=" + text).orElse(""),
              option.description(),
              option.type());
    }
  }
}
