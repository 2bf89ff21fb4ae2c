package org.dcopkit.formats.internal.xcsp;

import java.util.List;
import java.util.Map;
import org.dcopkit.api.InputException;

/**
 * An element of an instance that says something.
 *
 * @param texts the words of its own text, of its parameters and of its expression, by tag
 */
record Element(String tag, int line, Map<String, String> attributes, Map<String, String> texts) {
  String required(String attribute) {
    String value = attributes.get(attribute);
    if (value == null || (value.isEmpty() && !attribute.equals("scope"))) {
      throw new InputException("<" + tag + "> lacks the attribute '" + attribute + "'");
    }
    return value;
  }

  String optional(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  String text(String child) {
    return texts.getOrDefault(child, "");
  }

  static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
  }
}
