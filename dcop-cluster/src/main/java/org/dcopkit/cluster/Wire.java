package org.dcopkit.cluster;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Signals as CBOR. A type travels under a registered name, so no sender can choose a class. */
final class Wire {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  private interface Tagged {}

  private static final ObjectMapper CBOR = mapper(CBORMapper.builder());

  private Wire() {}

  static byte[] encode(Signal signal) {
    try {
      return CBOR.writeValueAsBytes(signal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Signal decode(byte[] bytes) throws IOException {
    return CBOR.readValue(bytes, Signal.class);
  }

  /** What the wire and the files have in common. */
  static ObjectMapper mapper(MapperBuilder<?, ?> builder) {
    builder.disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
    builder.enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    builder.visibility(PropertyAccessor.GETTER, Visibility.NONE);
    builder.visibility(PropertyAccessor.IS_GETTER, Visibility.NONE);
    builder.visibility(PropertyAccessor.FIELD, Visibility.ANY);
    for (Class<?> family : List.of(Signal.class, Content.class)) {
      builder.addMixIn(family, Tagged.class);
      for (Class<?> type : family.getPermittedSubclasses()) {
        builder.registerSubtypes(
            new NamedType(type, type.getSimpleName().toLowerCase(Locale.ROOT)));
      }
    }
    return builder.build();
  }
}
