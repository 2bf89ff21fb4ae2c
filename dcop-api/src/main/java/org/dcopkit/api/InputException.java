package org.dcopkit.api;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file, model or option that the user must correct. The message says where and why. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_NAMES_LISTED = 20;

  private final @Nullable String file;
  private final int line;
  private final String reason;

  /** An error whose place is not known here; a reader adds it with {@link #at}. */
  public InputException(String reason) {
    this(null, 0, reason);
  }

  /** An error at a line, counted from 1; line 0 stands for the file as a whole. */
  public InputException(@Nullable String file, int line, String reason) {
    super(file == null ? reason : file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** An error for a name that is not among {@code known}, suggesting the nearest that is. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    String hint = "";
    int least = Math.max(2, name.length() / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) < least && name.length() < 200) {
        int distance = distance(name, candidate);
        if (distance < least) {
          least = distance;
          hint = "; did you mean '" + candidate + "'?";
        }
      }
    }
    if (hint.isEmpty() && !known.isEmpty() && known.size() <= MOST_NAMES_LISTED) {
      hint = "; known: " + String.join(", ", known);
    }
    return new InputException("unknown " + kind + " '" + name + "'" + hint);
  }

  /** This error at the given place, unless it has one already. */
  public InputException at(String file, int line) {
    return this.file == null ? new InputException(file, line, reason) : this;
  }

  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** The line, counted from 1, or 0 if none applies. */
  public int line() {
    return line;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
