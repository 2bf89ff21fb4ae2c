package org.dcopkit.cluster.internal.files;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import java.util.Locale;
import java.util.stream.Stream;

/** How records are written, in the files and between processes. */
public final class Mappers {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  private interface Tagged {}

  private Mappers() {}

  /** A record of one of the sealed {@code families} is written under its name, as a function is. */
  public static ObjectMapper of(MapperBuilder<?, ?> builder, Class<?>... families) {
    builder.disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
    builder.enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    builder.visibility(PropertyAccessor.GETTER, Visibility.NONE);
    builder.visibility(PropertyAccessor.IS_GETTER, Visibility.NONE);
    builder.visibility(PropertyAccessor.FIELD, Visibility.ANY);
    for (Class<?> family :
        Stream.concat(Stream.of(StoredFunction.class), Stream.of(families)).toList()) {
      builder.addMixIn(family, Tagged.class);
      for (Class<?> type : family.getPermittedSubclasses()) {
        builder.registerSubtypes(
            new NamedType(type, type.getSimpleName().toLowerCase(Locale.ROOT)));
      }
    }
    return builder.build();
  }
}
