package org.dcopkit.cluster.internal.protocol;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.dcopkit.cluster.internal.files.Mappers;

/** Signals as CBOR. A type travels under a registered name, so no sender can choose a class. */
public final class SignalCodec {
  private static final ObjectMapper CBOR = Mappers.of(CBORMapper.builder(), Signal.class);

  private SignalCodec() {}

  public static byte[] encode(Signal signal) {
    try {
      return CBOR.writeValueAsBytes(signal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Signal decode(byte[] bytes) throws IOException {
    return CBOR.readValue(bytes, Signal.class);
  }
}
