package org.dcopkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dcopkit.api.Option;
import org.dcopkit.api.format.ProblemFormat;
import org.dcopkit.api.format.ProblemSource;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatOptionsTest {
  /** A file holds one digit, the cost of its only assignment. */
  public static final class Digit implements ProblemFormat {
    private static final Option<Integer> TIMES =
        Option.integer("times", 1, 1, 9, "multiplies the cost");

    @Override
    public String name() {
      return "digit";
    }

    @Override
    public String description() {
      return "one cost";
    }

    @Override
    public List<String> extensions() {
      return List.of("digit");
    }

    @Override
    public List<Option<?>> options() {
      return List.of(TIMES);
    }

    @Override
    public Problem read(ProblemSource source) throws IOException {
      int cost = Character.digit(source.text().read(), 10) * source.options().get(TIMES);
      ProblemBuilder builder = Problem.builder("digit");
      builder.cost(builder.variable("x", Domain.of("only")), value -> cost);
      return builder.build();
    }
  }

  @Test
  void aFormatsOptionIsSetLikeAnyOther(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(ProblemFormat.class.getName()),
        Digit.class.getName());
    Path file = Files.writeString(folder.resolve("seven.digit"), "7");
    assertThat(Invocation.of("solve", file, "--plugins", folder, "-P", "times=3", "--json").out())
        .contains("\"cost\":21,");
    assertThat(
            Invocation.of(
                    "convert", file, "-", "--to", "dcop", "--plugins", folder, "-P", "times=4")
                .out())
        .contains("28");
    assertThat(Invocation.of("check", file, "--plugins", folder, "-P", "time=4").err())
        .contains("'time'", "times");
  }
}
