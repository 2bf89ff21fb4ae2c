package org.dcopkit.formats.internal.xcsp;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.dcopkit.api.format.ProblemFormat;
import org.dcopkit.api.format.ProblemSource;
import org.dcopkit.api.model.Problem;

/** XCSP 2.1, with or without FRODO's agents. It is written in FRODO's dialect. */
@AutoService(ProblemFormat.class)
public final class XcspFormat implements ProblemFormat {
  @Override
  public String name() {
    return "xcsp";
  }

  @Override
  public String description() {
    return "XCSP 2.1, plain or in FRODO's dialect";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml", "xcsp");
  }

  @Override
  public boolean recognizes(String start) {
    return start.stripLeading().startsWith("<");
  }

  @Override
  public Problem read(ProblemSource source) throws IOException {
    return new XcspReader(source, Instance.parse(source)).read();
  }

  @Override
  public List<String> write(Problem problem, String extension, Writer out) throws IOException {
    return new XcspWriter(problem, out).write();
  }
}
