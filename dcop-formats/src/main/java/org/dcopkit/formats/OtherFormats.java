package org.dcopkit.formats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dcopkit.api.InputException;

/**
 * Names the formats of the field that are not read, so that a user is not told of a syntax error.
 */
final class OtherFormats {
  private record Other(String name, List<String> extensions, Pattern start) {
    Other(String name, String extensions, String start) {
      this(name, List.of(extensions.split(" ", -1)), Pattern.compile(start));
    }
  }

  private static final List<Other> ALL =
      List.of(
          new Other("UAI", "uai lg", "\\A\\s*+(?:MARKOV|BAYES)\\s++\\d"),
          new Other("WCNF", "wcnf", "(?m)^p\\s++wcnf\\s|^h(?: ++-?\\d++)++\\s*+$"),
          new Other("DIMACS CNF", "cnf dimacs", "(?m)^p\\s++cnf\\s"),
          new Other("DIMACS graph", "col clq", "(?m)^p\\s++(?:edge|col)\\s++\\d"),
          new Other(
              "OPB",
              "opb wbo",
              "(?m)^\\* ++#variable=|^(?:min: *+)?[-+]?\\d++ ++~?x\\d++ .{0,999};"),
          new Other("FlatZinc", "fzn", "(?m)^constraint \\w++\\(|::\\s*+output_(?:var|array)"),
          new Other(
              "MiniZinc",
              "mzn dzn",
              "(?m)^(?:var |array ?\\[|constraint |include \"|int: ).{0,999};"),
          new Other("MPS", "mps", "(?m)^ROWS\\s*+^ ++[NLGE] "),
          new Other("LP", "lp", "(?im)^(?:subject to|s\\.t\\.)\\s*+$"),
          new Other("QPBO", "qpbo", "(?!)"));

  private OtherFormats() {}

  /** The refusal of a file whose extension, or else whose start, is that of such a format. */
  static Optional<InputException> refusal(String extension, String start, Set<String> known) {
    return ALL.stream()
        .filter(other -> other.extensions.contains(extension))
        .findFirst()
        .or(() -> ALL.stream().filter(other -> other.start.matcher(start).find()).findFirst())
        .map(
            other ->
                new InputException(
                    "this is the %s format, which is not read; these are: %s"
                        .formatted(other.name, String.join(", ", known))));
  }
}
