package org.dcopkit.benchmarks.internal.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.benchmarks.Generators;
import org.dcopkit.formats.ProblemFiles;

/**
 * One point on a chart: a file, or a class with its options.
 *
 * @param group the chart's title
 * @param axis what the labels of its cases stand for
 * @param definition all that decides its problems
 * @param isFixed whether every seed gives the same problem
 */
public record Case(
    String group,
    String axis,
    String label,
    String definition,
    boolean isFixed,
    LongFunction<Problem> problem) {
  /**
   * Every case of an experiment. Each is made once, so that a bad one is found before anything
   * runs.
   */
  public static List<Case> all(
      Experiment experiment, Path folder, Generators generators, ProblemFiles files) {
    List<Case> cases = new ArrayList<>();
    for (Experiment.Source source : experiment.problems()) {
      for (String name : Objects.requireNonNullElse(source.files(), List.<String>of())) {
        Path file = folder.resolve(name);
        List<Path> sources = new ArrayList<>(List.of(file));
        Problem problem = files.read(file, sources::add);
        String label = String.valueOf(file.getFileName());
        cases.add(
            new Case(
                Objects.requireNonNullElse(source.name(), "files"),
                "file",
                label,
                sources.stream().distinct().map(Digests::of).collect(Collectors.joining()),
                true,
                seed -> problem));
      }
      String generator = source.generator();
      if (generator != null) {
        Map.Entry<String, List<String>> vary =
            source.vary() == null
                ? Map.entry("", List.of(generator))
                : source.vary().entrySet().iterator().next();
        for (String value : vary.getValue()) {
          Map<String, String> options =
              new TreeMap<>(Objects.requireNonNullElse(source.options(), Map.of()));
          if (source.vary() != null) {
            options.put(vary.getKey(), value);
          }
          generators.generate(generator, options, 0);
          cases.add(
              new Case(
                  Objects.requireNonNullElse(source.name(), generator),
                  vary.getKey(),
                  value,
                  generator + options,
                  false,
                  seed -> generators.generate(generator, options, seed)));
        }
      }
    }
    Set<List<String>> seen = new HashSet<>();
    for (Case each : cases) {
      if (!seen.add(List.of(each.group, each.label))) {
        throw new InputException(
            "two problems are called '"
                + each.group
                + "', '"
                + each.label
                + "'; give them a 'name' each");
      }
    }
    return cases;
  }
}
