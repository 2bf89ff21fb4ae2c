package org.dcopkit.cluster.internal.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.pekko.util.ByteString;

/** The pieces that the peer has not confirmed. Its channel's lock guards it. */
final class SendBuffer {
  private final Deque<Frame> sent = new ArrayDeque<>();
  private final Deque<Frame> unsent = new ArrayDeque<>();
  private long added;
  private long bytes;

  /** The array is not copied. */
  void add(byte[] message) {
    ByteString rest = ByteString.fromArrayUnsafe(message);
    do {
      ByteString piece = rest.take(Frame.MOST_PAYLOAD);
      rest = rest.drop(Frame.MOST_PAYLOAD);
      unsent.add(
          new Frame(rest.isEmpty() ? Frame.Kind.LAST_PIECE : Frame.Kind.PIECE, 0, added++, piece));
    } while (!rest.isEmpty());
    bytes += message.length;
  }

  boolean hasNext() {
    return !unsent.isEmpty();
  }

  /** The next piece to send, with a confirmation of the other direction on it. */
  Frame next(long confirmed) {
    Frame piece = unsent.remove();
    sent.add(piece);
    return new Frame(piece.kind(), confirmed, piece.number(), piece.payload());
  }

  /** Forgets the pieces below a number. */
  void confirm(long count) {
    while (!sent.isEmpty() && sent.element().number() < count) {
      bytes -= sent.remove().payload().size();
    }
    // A piece that was taken back for a new connection may have arrived over the old one.
    while (!unsent.isEmpty() && unsent.element().number() < count) {
      bytes -= unsent.remove().payload().size();
    }
  }

  /** Makes every unconfirmed piece due again, for a new connection. */
  void rewind() {
    while (!sent.isEmpty()) {
      unsent.addFirst(sent.removeLast());
    }
  }

  long bytes() {
    return bytes;
  }
}
