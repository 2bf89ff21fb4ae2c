package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Tuples;

/** Reads and writes problems as strings. */
final class Texts {
  static final ProblemFiles FILES = ProblemFiles.load(Texts.class.getClassLoader());

  private Texts() {}

  static Problem read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Problem read(String name, byte[] bytes) {
    return FILES.read(new ByteArrayInputStream(bytes), name);
  }

  static String write(Problem problem, String format) {
    StringWriter out = new StringWriter();
    FILES.write(problem, format, out);
    return out.toString();
  }

  /** The cost of an assignment in the user's units, or "inf". */
  static String cost(Problem problem, int... assignment) {
    long cost = problem.cost(assignment);
    return cost == INFINITY ? "inf" : problem.scale().toUser(cost).toPlainString();
  }

  /** The cost of every assignment, with the last variable varying fastest. */
  static List<String> costs(Problem problem) {
    List<String> costs = new ArrayList<>();
    int[] sizes = problem.sizes();
    int[] assignment = new int[sizes.length];
    do {
      costs.add(cost(problem, assignment));
    } while (Tuples.next(assignment, sizes));
    return costs;
  }

  static void assertRefused(String name, String text, int line, String cause) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name + (line > 0 ? ":" + line : "") + ": ")
        .hasMessageContaining(cause);
  }
}
