package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;
import static org.dcopkit.formats.Texts.FILES;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Tuples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The toulbar2 that is installed must find our optimum in the files that we write. */
class Toulbar2Test {
  private static final Pattern OPTIMUM = Pattern.compile("(?m)^Optimum: (\\S+)");

  @BeforeAll
  static void needsToulbar2() {
    assumeTrue(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "toulbar2"))),
        "toulbar2 is not installed");
  }

  @Test
  void findsOurOptimumInWcspAndCfn(@TempDir Path folder) throws Exception {
    List<String> wrong = new ArrayList<>();
    // The last ones meet faults of toulbar2 1.1.1 that the writers steer around.
    for (int seed :
        IntStream.concat(
                IntStream.range(0, Integer.getInteger("problems", 100)),
                IntStream.of(403, 1922, 2032))
            .toArray()) {
      Problem problem = RandomProblem.of(seed);
      long best = INFINITY;
      int[] assignment = new int[problem.variables().size()];
      do {
        best = Math.min(best, problem.cost(assignment));
      } while (Tuples.next(assignment, problem.sizes()));
      for (String format : List.of("wcsp", "cfn")) {
        Path file = folder.resolve("a." + format);
        if (FILES.write(problem, file).stream().anyMatch(loss -> loss.contains("toulbar2 1.1.1"))) {
          continue;
        }
        String found = solve(file);
        BigDecimal wanted =
            format.equals("cfn") ? problem.scale().toUser(best) : BigDecimal.valueOf(best);
        if (!found.equals(
            best == INFINITY ? "none" : wanted.stripTrailingZeros().toPlainString())) {
          wrong.add(
              "seed "
                  + seed
                  + ": "
                  + found
                  + ", not "
                  + wanted
                  + ", in\n"
                  + Files.readString(file));
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static String solve(Path file) throws IOException {
    Process process =
        new ProcessBuilder("toulbar2", file.toString(), "-timer=20")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher optimum = OPTIMUM.matcher(output);
    if (optimum.find()) {
      return new BigDecimal(optimum.group(1)).stripTrailingZeros().toPlainString();
    }
    return output.contains("No solution") ? "none" : output;
  }
}
