package org.dcopkit.formats.internal.toulbar;

import java.io.IOException;
import java.io.Reader;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Costs;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;

/** Splits a text at white space, and reads numbers without making strings of them. */
final class Words {
  private final Reader text;
  private final char[] buffer = new char[1 << 16];
  private final char[] word = new char[Limits.WORD];
  private int position;
  private int end;
  private int length;
  private int line = 1;
  private int wordLine = 1;

  Words(Reader text) {
    this.text = text;
  }

  /** The line of the word that was read last. */
  int line() {
    return wordLine;
  }

  /** Skips white space and comments, and tells whether a word follows. */
  boolean hasNext() throws IOException {
    boolean comment = false;
    for (int c = peek(); c >= 0; position++, c = peek()) {
      if (c == '\n') {
        line++;
        comment = false;
      } else if (c == '#' && line > 1) {
        comment = true;
      } else if (c > ' ' && !comment) {
        return true;
      }
    }
    return false;
  }

  /** Whether another word follows on the line of the last. */
  boolean hasNextOnLine() throws IOException {
    return hasNext() && line == wordLine;
  }

  String next(String what) throws IOException {
    advance(what);
    return new String(word, 0, length);
  }

  /** An integer in a range. One too large for 64 bits counts as the largest. */
  long whole(String what, long least, long most) throws IOException {
    advance(what);
    int first = length > 1 && (word[0] == '-' || word[0] == '+') ? 1 : 0;
    long number = 0;
    for (int i = first; i < length; i++) {
      int digit = word[i] - '0';
      if (digit < 0 || digit > 9) {
        return Numbers.whole(new String(word, 0, length), what, least, most);
      }
      number = Costs.add(Costs.multiply(number, 10), digit);
    }
    return Numbers.within(word[0] == '-' ? -number : number, what, least, most);
  }

  int integer(String what, int least, int most) throws IOException {
    return (int) whole(what, least, most);
  }

  private void advance(String what) throws IOException {
    if (!hasNext()) {
      throw new InputException("the file ends where " + what + " should be: it may be truncated");
    }
    wordLine = line;
    length = 0;
    for (int c = peek(); c > ' '; position++, c = peek()) {
      if (length == word.length) {
        throw new InputException("a word passes the limit of " + Limits.WORD + " characters");
      }
      word[length++] = (char) c;
    }
  }

  private int peek() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, text.read(buffer));
    }
    return position < end ? buffer[position] : -1;
  }
}
