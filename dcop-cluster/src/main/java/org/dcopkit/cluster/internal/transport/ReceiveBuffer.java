package org.dcopkit.cluster.internal.transport;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.pekko.util.ByteString;

/** Puts pieces together again, and counts them. Its channel's lock guards it. */
final class ReceiveBuffer {
  /** Far below what makes a sender wait, so that it need not wait for the next keep-alive. */
  private static final long CONFIRM_BYTES = 1 << 20;

  private final BooleanSupplier isCongested;
  private ByteString message = ByteString.emptyByteString();
  private long received;
  private long confirmed;
  private long unconfirmedBytes;

  ReceiveBuffer(BooleanSupplier isCongested) {
    this.isCongested = isCongested;
  }

  /** The message, if this piece completes one. */
  Optional<byte[]> add(Frame piece) {
    // The opening frames rule this out. A wrong optimum would be too high a price for a mistake.
    if (piece.number() != received) {
      throw new IllegalStateException("piece " + piece.number() + " came in place of " + received);
    }
    ByteString longer = message.concat(piece.payload());
    Optional<byte[]> whole =
        piece.kind() == Frame.Kind.LAST_PIECE ? Optional.of(longer.toArray()) : Optional.empty();
    message = whole.isPresent() ? ByteString.emptyByteString() : longer;
    received++;
    unconfirmedBytes += piece.payload().size();
    return whole;
  }

  long received() {
    return received;
  }

  /** What to confirm now. It stands still under congestion, which stops the peer's nodes. */
  long confirm() {
    if (!isCongested.getAsBoolean()) {
      confirmed = received;
      unconfirmedBytes = 0;
    }
    return confirmed;
  }

  boolean isConfirmationDue() {
    return unconfirmedBytes >= CONFIRM_BYTES && !isCongested.getAsBoolean();
  }
}
