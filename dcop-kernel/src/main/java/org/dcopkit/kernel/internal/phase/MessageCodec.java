package org.dcopkit.kernel.internal.phase;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.util.List;
import org.dcopkit.api.agent.Message;

/**
 * The wire form of messages: CBOR arrays of a type's number and its fields. No other type is read.
 */
final class MessageCodec {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  private interface Tagged {}

  private final ObjectWriter writer;
  private final ObjectReader reader;
  private final ObjectWriter batchWriter;
  private final ObjectReader batchReader;

  MessageCodec(MessageTypes types) {
    CBORMapper mapper =
        CBORMapper.builder()
            .addMixIn(Message.class, Tagged.class)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .visibility(PropertyAccessor.GETTER, Visibility.NONE)
            .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .build();
    List<Class<?>> wrappers =
        List.of(
            Carried.class,
            Envelope.class,
            CombinedPropagator.Addressed.class,
            CombinedPropagator.Payloads.class);
    for (int i = 0; i < types.count() + wrappers.size(); i++) {
      Class<?> type = i < types.count() ? types.type(i) : wrappers.get(i - types.count());
      mapper.registerSubtypes(new NamedType(type, Integer.toString(i)));
      if (type.getRecordComponents().length > 0) {
        mapper.configOverride(type).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
      }
    }
    writer = mapper.writerFor(Message.class);
    reader = mapper.readerFor(Message.class);
    batchWriter = mapper.writerFor(Message[].class);
    batchReader = mapper.readerFor(Message[].class);
  }

  byte[] encode(Message message) {
    try {
      return writer.writeValueAsBytes(message);
    } catch (IOException e) {
      throw new BrokenContract(
          message.getClass().getName() + " cannot be serialized: " + e.getMessage());
    }
  }

  byte[] encodeAll(Message[] messages) {
    try {
      return batchWriter.writeValueAsBytes(messages);
    } catch (IOException e) {
      throw new BrokenContract("a message cannot be serialized: " + e.getMessage());
    }
  }

  Message[] decodeAll(byte[] bytes) {
    try {
      return batchReader.readValue(bytes);
    } catch (IOException e) {
      throw new BrokenContract("a message cannot be deserialized: " + e.getMessage());
    }
  }

  Message decode(byte[] bytes) {
    try {
      return reader.readValue(bytes);
    } catch (IOException e) {
      throw new BrokenContract("a message cannot be deserialized: " + e.getMessage());
    }
  }
}
