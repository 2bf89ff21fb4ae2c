package org.dcopkit.cluster.internal.transport;

import java.nio.ByteBuffer;
import org.apache.pekko.util.ByteString;

/**
 * The unit on a connection. Only the pieces of messages are numbered, from 0 for each direction of
 * a channel.
 *
 * @param confirmed how many pieces its sender has received, and the peer may therefore forget
 */
record Frame(Kind kind, long confirmed, long number, ByteString payload) {
  /** Small, since a new connection begins again with the piece that the old one was in. */
  static final int MOST_PAYLOAD = 32 << 10;

  static final int HEADER = 1 + 2 * Long.BYTES;

  enum Kind {
    /** The first frame of a side that has never been connected. Its payload is the channel's id. */
    OPEN,
    /** The same, from a side that has. */
    REOPEN,
    /** A piece that is not the last of its message. */
    PIECE,
    LAST_PIECE,
    /** Nothing but a confirmation, and a sign of life. */
    KEEP_ALIVE,
    /** The sender has closed the channel, or does not know it. */
    END
  }

  static Frame of(Kind kind, long confirmed) {
    return new Frame(kind, confirmed, 0, ByteString.emptyByteString());
  }

  /** Throws some {@link RuntimeException} if the bytes are not a frame. */
  static Frame decode(ByteString bytes) {
    ByteBuffer header = bytes.take(HEADER).toByteBuffer();
    return new Frame(
        Kind.values()[header.get()], header.getLong(), header.getLong(), bytes.drop(HEADER));
  }

  @SuppressWarnings("EnumOrdinal") // All processes of a cluster run one version.
  ByteString encode() {
    ByteBuffer header =
        ByteBuffer.allocate(HEADER).put((byte) kind.ordinal()).putLong(confirmed).putLong(number);
    return ByteString.fromArrayUnsafe(header.array()).concat(payload);
  }
}
