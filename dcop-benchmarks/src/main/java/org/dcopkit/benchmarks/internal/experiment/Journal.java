package org.dcopkit.benchmarks.internal.experiment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.dcopkit.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The results so far, a line of JSON each. It only grows, so a killed experiment loses no finished
 * run.
 */
public final class Journal implements AutoCloseable {
  private final JsonMapper mapper =
      JsonMapper.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();
  private final Map<String, Row> rows = new HashMap<>();
  private final FileChannel channel;

  /** Opens or creates the file, and holds it against a second experiment. */
  public Journal(Path file) throws IOException {
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      lock(file);
      load(file);
    } catch (IOException | InputException e) {
      channel.close();
      throw e;
    }
  }

  synchronized @Nullable Row find(String key) {
    return rows.get(key);
  }

  synchronized void append(Row row) throws IOException {
    ByteBuffer line = StandardCharsets.UTF_8.encode(mapper.writeValueAsString(row) + "\n");
    while (line.hasRemaining()) {
      channel.write(line);
    }
    rows.put(row.key(), row);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void lock(Path file) throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    }
    if (!locked) {
      throw new InputException(file.toString(), 0, "another experiment is writing to it");
    }
  }

  private void load(Path file) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int start = 0;
    for (int end = 0, line = 1; end < bytes.length; end++) {
      if (bytes[end] == '\n') {
        try {
          if (!new String(bytes, start, end - start, StandardCharsets.UTF_8).isBlank()) {
            Row row = mapper.readValue(bytes, start, end - start, Row.class);
            rows.put(row.key(), row);
          }
        } catch (JsonProcessingException e) {
          throw new InputException(
              file.toString(), line, "is not a result; remove the line, or use another folder");
        }
        start = end + 1;
        line++;
      }
    }
    // A line without its end was cut off by a kill; its run is done again.
    channel.truncate(start);
  }
}
