package org.dcopkit.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dcopkit.formats.ProblemFiles;
import picocli.CommandLine.Option;

/** The {@code -P} of a command that reads or writes problems, but solves none. */
final class FormatOptions {
  @Option(
      names = "-P",
      paramLabel = "KEY=VALUE",
      description = "An option of a format; see 'dcop list'.")
  private Map<String, String> options = new LinkedHashMap<>();

  ProblemFiles files(PluginPath plugins) {
    return ProblemFiles.load(plugins.loader()).withOptions(options);
  }
}
