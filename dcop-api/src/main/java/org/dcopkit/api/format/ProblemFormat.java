package org.dcopkit.api.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.Problem;

/** A reader and a writer of one kind of file. Decompression and decoding are done for it. */
public interface ProblemFormat extends Plugin {
  /** Its file extensions in lower case, without the dot, the usual one first. */
  List<String> extensions();

  /**
   * Whether a file that starts with this text looks like this format. It settles an extension that
   * several formats share, or none has; among equals the highest priority wins.
   */
  default boolean recognizes(String start) {
    return false;
  }

  /**
   * Reads a problem.
   *
   * @throws InputException with the line and the cause, if the text is not a valid problem
   */
  Problem read(ProblemSource source) throws IOException;

  /**
   * Writes a problem so that every assignment keeps its cost, or says how it does not.
   *
   * @param extension one of {@link #extensions()}
   * @return a sentence for each thing that the file does not keep
   * @throws InputException if the format cannot hold this problem
   */
  default List<String> write(Problem problem, String extension, Writer out) throws IOException {
    throw new InputException("the " + name() + " format can be read but not written");
  }

  /** The same with the values of its {@link #options}, for a writer that has some. */
  default List<String> write(Problem problem, String extension, Options options, Writer out)
      throws IOException {
    return write(problem, extension, out);
  }
}
