package org.dcopkit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.dcopkit.api.model.Problem;
import org.dcopkit.formats.ProblemFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dcop convert}: writes a problem in another format, and says what that loses. */
@Command(
    name = "convert",
    description = "Writes a problem file in another format.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "IN", description = "The problem, or - for standard input.")
  private Path in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, or - for standard output. It may end in .gz or .xz.")
  private Path out;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "dcop, json, wcsp, cfn, xcsp or pydcop; by default what the extension of OUT says.")
  private @Nullable String format;

  @Mixin private FormatOptions formats;

  @Mixin private PluginPath plugins;

  @Override
  public void run() {
    ProblemFiles files = formats.files(plugins);
    OutputFiles guard = OutputFiles.of(out);
    if (!out.toString().equals("-")) {
      guard.protect(in);
    }
    Problem problem = files.read(in, guard::protect);
    PrintWriter err = spec.commandLine().getErr();
    problem.warnings().forEach(warning -> err.println("dcop: " + in + ": warning: " + warning));
    write(files, problem).forEach(loss -> err.println("dcop: " + out + ": warning: " + loss));
  }

  private List<String> write(ProblemFiles files, Problem problem) {
    if (out.toString().equals("-")) {
      return files.write(problem, format == null ? "dcop" : format, spec.commandLine().getOut());
    }
    return format == null ? files.write(problem, out) : files.write(problem, out, format);
  }
}
