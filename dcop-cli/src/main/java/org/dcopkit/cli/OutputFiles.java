package org.dcopkit.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dcopkit.api.InputException;
import org.jspecify.annotations.Nullable;

/** Opens the files that {@code solve} writes beside its result, but never over a problem file. */
final class OutputFiles {
  private OutputFiles() {}

  /** A writer that discards everything if {@code output} is null. */
  static Writer open(@Nullable Path output, List<Path> problems) {
    if (output == null) {
      return Writer.nullWriter();
    }
    try {
      for (Path problem : problems) {
        if (Files.exists(output) && Files.exists(problem) && Files.isSameFile(problem, output)) {
          throw new InputException(output.toString(), 0, "this would overwrite a problem file");
        }
      }
      return Files.newBufferedWriter(output);
    } catch (IOException e) {
      throw new InputException(
          output.toString(), 0, "cannot be written (" + e.getClass().getSimpleName() + ")");
    }
  }
}
