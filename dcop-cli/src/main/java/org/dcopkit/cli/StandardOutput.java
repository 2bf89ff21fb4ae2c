package org.dcopkit.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, which remembers why a write failed. A {@code PrintWriter} only knows that one
 * did.
 */
final class StandardOutput extends OutputStream {
  /** What a shell gives for a command that is ended by a closed pipe. */
  private static final int PIPE_CLOSED = 141;

  private final OutputStream out;
  private @Nullable IOException failure;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int data) throws IOException {
    write(new byte[] {(byte) data}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    try {
      out.write(data, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /**
   * The exit status, given that of the command. A reader that has left, such as head, gets no
   * message.
   */
  int status(int ofCommand, PrintWriter err) {
    if (failure == null) {
      return ofCommand;
    } else if ("Broken pipe".equals(failure.getMessage())) {
      return PIPE_CLOSED;
    }
    err.println("dcop: standard output cannot be written: " + failure.getMessage());
    return Main.FAILURE;
  }
}
