package org.dcopkit.testkit;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.dcopkit.api.InputException;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.Options;
import org.dcopkit.api.format.ProblemFormat;
import org.dcopkit.api.format.ProblemSource;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;

/** Writes and reads texts in one format, under one of its extensions. */
final class FormatRun {
  record Written(String text, List<String> losses) {}

  private static final int DAMAGES = 5;
  private static final String STRAY = "-0 9.e:,[]{}<>/\"'#\nx\u00e9";

  private final ProblemFormat format;
  private final Random random;
  private final String extension;
  private final Options options;

  FormatRun(ProblemFormat format, long seed) {
    this.format = format;
    random = new Random(seed);
    options = Options.of(format.options(), Map.of());
    extension = format.extensions().get(Math.floorMod(seed, format.extensions().size()));
  }

  /** Empty if the format refuses the problem. */
  Optional<Written> write(Problem problem) {
    StringWriter out = new StringWriter();
    try {
      List<String> losses = format.write(problem, extension, options, out);
      return Optional.of(new Written(out.toString(), losses));
    } catch (InputException refused) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Problem read(String text) {
    try {
      return format.read(new Text("sample." + extension, options, new StringReader(text)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void requireRoundTrip(Trial trial) {
    Problem before = trial.problem();
    Written written = write(before).orElse(null);
    if (written == null) {
      return;
    }
    Consumer<String> fail =
        fault -> {
          throw new AssertionError(
              fault + "\n--- problem\n" + trial + "--- written\n" + written.text);
        };
    Problem after;
    try {
      after = read(written.text);
    } catch (InputException e) {
      fail.accept("it refuses what it wrote: " + e.getMessage());
      return;
    }
    if (!written.losses.isEmpty()) {
      return;
    }
    if (!Arrays.equals(before.sizes(), after.sizes())
        || before.scale().maximize() != after.scale().maximize()) {
      fail.accept(
          "the variables or the objective are others when it is read back, and the writer said nothing");
    }
    Assignments.of(before, trial.seed())
        .forEach(
            assignment -> {
              if (!cost(before, assignment).equals(cost(after, assignment))) {
                fail.accept(
                    Arrays.toString(assignment)
                        + " costs "
                        + cost(after, assignment)
                        + " when it is read back, not "
                        + cost(before, assignment));
              }
            });
  }

  /** What it has read stays as it is when it reads more, and what it writes does not vary. */
  void requireIndependence(Trial trial, Trial other) {
    Optional<Written> written = write(trial.problem());
    Optional<Problem> read = written.map(one -> read(one.text));
    Optional<String> before = read.map(NativeText::of);
    SharedFields fields = new SharedFields(List.of(format));
    write(other.problem()).ifPresent(one -> read(one.text));
    Optional<String> fault = fields.change();
    if (!read.map(NativeText::of).equals(before)) {
      fault = Optional.of("a problem that it has read changes when it reads another");
    } else if (!written.map(one -> NativeText.of(read(one.text))).equals(before)) {
      fault = Optional.of("it reads a text differently once it has read another");
    } else if (!write(trial.problem()).equals(written)) {
      fault = Optional.of("it writes a problem differently once it has written another");
    }
    if (fault.isPresent()) {
      throw new AssertionError(fault.get() + "\n--- problem\n" + trial + "--- other\n" + other);
    }
  }

  void requireClearRefusals(String valid) {
    for (int damage = 0; damage < DAMAGES && !valid.isEmpty(); damage++) {
      String text = damaged(valid);
      try {
        var unused = format.recognizes(text);
        var unusedToo = read(text);
      } catch (InputException e) {
        if (e.reason().isBlank() || e.line() > text.lines().count() + 1) {
          throw new AssertionError(
              "the refusal '" + e.getMessage() + "' has no cause, or no line of:\n" + text, e);
        }
      } catch (RuntimeException | StackOverflowError e) {
        if (!(e instanceof LimitException)) {
          throw new AssertionError("it threw " + e + ", and no InputException, on:\n" + text, e);
        }
      }
    }
  }

  private String damaged(String text) {
    int at = random.nextInt(text.length());
    String rest = text.substring(Math.min(text.length(), at + random.nextInt(4)));
    return text.substring(0, at)
        + switch (random.nextInt(3)) {
          case 0 -> "";
          case 1 -> rest;
          default -> STRAY.charAt(random.nextInt(STRAY.length())) + rest;
        };
  }

  private static String cost(Problem problem, int[] assignment) {
    long cost = problem.cost(assignment);
    return cost == INFINITY ? "infinity" : problem.toUser(cost).toPlainString();
  }

  private record Text(String file, Options options, Reader text) implements ProblemSource {
    @Override
    public String stem() {
      return "sample";
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }

    @Override
    public String sibling(String relativePath) {
      throw new InputException("there is no file '" + relativePath + "' beside it");
    }

    @Override
    public GlobalConstraint global(String name) {
      return Installed.global(name)
          .orElseThrow(() -> new InputException("unknown global constraint '" + name + "'"));
    }
  }
}
