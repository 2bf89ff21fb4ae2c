package org.dcopkit.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Reads an assignment: a JSON object of values by variable, alone or under the key "assignment".
 */
final class Assignments {
  private record Entry(@Nullable Object value, int line) {}

  private Assignments() {}

  /** Whatever values it has, by name. */
  static Map<String, Object> values(Path file) {
    Map<String, Object> values = new LinkedHashMap<>();
    entries(file)
        .forEach(
            (name, entry) ->
                Optional.ofNullable(entry.value).ifPresent(value -> values.put(name, value)));
    return values;
  }

  private static Map<String, Entry> entries(Path file) {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser json = factory.createParser(file.toFile())) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException(file.toString(), 1, "an assignment is a JSON object");
      }
      return entries(json);
    } catch (InputException e) {
      throw e.at(file.toString(), 1);
    } catch (JsonProcessingException e) {
      throw new InputException(
          file.toString(),
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          e.getOriginalMessage());
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, "cannot be read: " + e.getMessage());
    }
  }

  /** A value for every variable, as its index. */
  static int[] read(Path file, Problem problem) {
    Map<String, Entry> entries = entries(file);
    Map<String, Variable<?>> variables = new LinkedHashMap<>();
    problem.variables().forEach(variable -> variables.put(variable.name(), variable));
    int[] values = new int[variables.size()];
    entries.forEach(
        (name, entry) -> {
          Variable<?> variable = variables.get(name);
          if (variable == null) {
            throw InputException.unknown("variable", name, variables.keySet())
                .at(file.toString(), entry.line);
          }
          values[variable.index()] =
              entry.value == null ? -1 : variable.domain().indexOf(entry.value);
          if (values[variable.index()] < 0) {
            throw new InputException(
                file.toString(), entry.line, "'" + entry.value + "' is not a value of " + name);
          }
        });
    variables.keySet().stream()
        .filter(name -> !entries.containsKey(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(file.toString(), 0, "there is no value for " + name);
            });
    return values;
  }

  private static Map<String, Entry> entries(JsonParser json) throws IOException {
    Map<String, Entry> entries = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_OBJECT && name.equals("assignment")) {
        return entries(json);
      }
      if (token == JsonToken.VALUE_NULL
          && name.equals("assignment")
          && entries.containsKey("status")) {
        throw new InputException("this result has no assignment");
      }
      Object value = token.isNumeric() ? json.getDecimalValue() : json.getText();
      entries.put(
          name,
          new Entry(
              token == JsonToken.VALUE_NULL
                  ? null
                  : token.isBoolean() ? (Object) json.getBooleanValue() : value,
              json.currentTokenLocation().getLineNr()));
      json.skipChildren();
    }
    return entries;
  }
}
