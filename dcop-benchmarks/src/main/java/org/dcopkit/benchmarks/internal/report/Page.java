package org.dcopkit.benchmarks.internal.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One HTML file that needs nothing else. All that is put in it stays text. */
final class Page {
  private static final String ECHARTS =
      "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<Map<String, ?>> charts = new ArrayList<>();

  Page(String title) {
    this.title = title;
    element("h1", title);
  }

  /** Adds text in an element such as {@code h2} or {@code p}. */
  Page element(String tag, String text) {
    body.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  /** Adds a table whose first line is its header. */
  Page table(List<List<String>> lines) {
    body.append("<div class=\"table\"><table>");
    for (int i = 0; i < lines.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      body.append("<tr>");
      lines.get(i).forEach(text -> element(tag, text));
      body.append("</tr>");
    }
    body.append("</table></div>\n");
    return this;
  }

  /** Adds a chart; {@code kind} names the function of {@code charts.js} that draws the data. */
  Page chart(String kind, String caption, Map<String, ?> data) {
    body.append("<figure><figcaption>")
        .append(escape(caption))
        .append("</figcaption><div id=\"chart")
        .append(charts.size())
        .append("\"></div></figure>\n");
    charts.add(Map.of("kind", kind, "data", data));
    return this;
  }

  String html() {
    String data;
    try {
      // With no "<" in it, no name can end the script element.
      data = new ObjectMapper().writeValueAsString(charts).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n<style>"
        + resource("page.css")
        + "</style></head><body>\n"
        + body
        + "<script type=\"application/json\" id=\"charts\">"
        + data
        + "</script>\n<script>"
        + text(Page.class.getClassLoader().getResourceAsStream(ECHARTS))
        + "</script>\n<script>"
        + resource("charts.js")
        + "</script>\n</body></html>\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String resource(String name) {
    return text(Page.class.getResourceAsStream(name));
  }

  private static String text(@Nullable InputStream resource) {
    try (InputStream in = requireNonNull(resource, "a resource of the report is missing")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
