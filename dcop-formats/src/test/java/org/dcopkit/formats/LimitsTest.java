package org.dcopkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.formats.Texts.FILES;
import static org.dcopkit.formats.Texts.cost;
import static org.dcopkit.formats.Texts.read;
import static org.dcopkit.formats.Texts.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private static final String HEAD =
      "format: dcop/1\nvariables: {x: {domain: {from: 1, to: 99999}}}\nconstraints: ";

  /** Prints why each file is refused. */
  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println("read " + FILES.read(Path.of(file)).name());
      } catch (InputException e) {
        System.out.println(e.reason());
      }
    }
  }

  @Test
  void whatPassesALimitIsRefusedInASmallHeap(@TempDir Path folder) throws Exception {
    StringBuilder aliases = new StringBuilder("a0: &a0 [1, 1]\n");
    StringBuilder deepAliases = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 200; i++) {
      aliases.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(i, i - 1));
      deepAliases.append("a%1$d: &a%1$d [*a%2$d]\n".formatted(i, i - 1));
    }
    List<List<String>> cases =
        List.of(
            List.of("yaml", aliases.toString(), "aliases expand past the limit"),
            List.of("yaml", deepAliases.toString(), "aliases expand past the limit"),
            List.of("yaml", "a: &a [*a]", "no finished item has the anchor"),
            List.of("yaml", HEAD + "[".repeat(100_000), "limit of 100 levels"),
            List.of("yaml", HEAD + "[] #" + "x".repeat(1_000_000), "limit of 131072 characters"),
            List.of("yaml", HEAD.replace("99999", "2000000000") + "[]", "from 1 to 1048576 values"),
            List.of("json", "{\"a\":" + "[".repeat(100_000), "limit of 100 levels"),
            List.of("xml", "<instance>" + "<a>".repeat(100_000), "limit of 100 levels"),
            List.of("wcsp", "p 2 99999 1 9 99999 99999 2 0 1 0 9999999999", "table cells"),
            List.of("wcsp", "p 2 64 9999 9 64 64 " + "2 0 1 1 0\n".repeat(9999), "table cells"),
            List.of("wcsp", "p 2000000000 2 0 9 2 2", "may be truncated"),
            List.of("cfn", "{{p <9} [99999 99999] [[[0 1] [1 2 3]]]}", "table cells"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
    for (List<String> each : cases) {
      command.add(
          Files.writeString(folder.resolve(command.size() + "." + each.get(0)), each.get(1))
              .toString());
    }
    command.add(blanks(folder.resolve("blanks.wcsp.gz"), 513).toString());

    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> reasons =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    assertThat(process.waitFor()).isZero();
    for (int i = 0; i < cases.size(); i++) {
      assertThat(reasons.get(i)).contains(cases.get(i).get(2));
    }
    assertThat(reasons.get(cases.size())).contains("limit of 512 MiB");
  }

  @Test
  void aHugeSparseTableIsSmall() {
    Problem problem = read("a.wcsp", "p 3 99999 1 9\n99999 99999 99999\n3 0 1 2 1 1\n5 6 7 0");
    for (String format : List.of("dcop", "wcsp", "cfn", "xcsp", "pydcop")) {
      Problem copy = read("copy", write(problem, format));
      assertThat(List.of(cost(copy, 5, 6, 7), cost(copy, 5, 6, 8))).containsExactly("0", "1");
    }
  }

  private static Path blanks(Path file, int mebibytes) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(" ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8));
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < mebibytes; i++) {
        member.writeTo(out);
      }
    }
    return file;
  }
}
