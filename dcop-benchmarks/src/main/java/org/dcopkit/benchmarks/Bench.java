package org.dcopkit.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.benchmarks.internal.experiment.Case;
import org.dcopkit.benchmarks.internal.experiment.Disagreements;
import org.dcopkit.benchmarks.internal.experiment.Experiment;
import org.dcopkit.benchmarks.internal.experiment.ExperimentReader;
import org.dcopkit.benchmarks.internal.experiment.Journal;
import org.dcopkit.benchmarks.internal.experiment.Row;
import org.dcopkit.benchmarks.internal.experiment.Runner;
import org.dcopkit.benchmarks.internal.report.ExperimentReport;
import org.dcopkit.formats.OutputFile;
import org.dcopkit.formats.ProblemFiles;
import org.dcopkit.kernel.Plugins;

/** An experiment that is ready to run: problems × stacks × seeds. It is immutable. */
public final class Bench {
  private final String source;
  private final Experiment experiment;
  private final ClassLoader loader;

  private Bench(String source, Experiment experiment, ClassLoader loader) {
    this.source = source;
    this.experiment = experiment;
    this.loader = loader;
  }

  /** What an experiment came to. */
  public interface Verdict {
    /** The tables of its first metric, for a terminal. */
    String summary();

    /** Proofs that contradict another run, and runs that failed. Empty if all is well. */
    List<String> faults();
  }

  /**
   * Reads an experiment file, or takes the built-in experiment of that name.
   *
   * @param loader where its plugins are found
   * @throws InputException if there is none, or it is malformed
   */
  public static Bench load(String fileOrName, ClassLoader loader) {
    return new Bench(fileOrName, ExperimentReader.read(fileOrName), loader);
  }

  /** This experiment with fewer seeds and a shorter time-out. */
  public Bench quickly() {
    return new Bench(source, experiment.quickly(), loader);
  }

  /** This experiment on these files in place of its own problems. */
  public Bench on(List<Path> files) {
    return new Bench(source, experiment.on(files), loader);
  }

  /**
   * Does the runs that {@code results.jsonl} in the folder lacks, and then writes {@code
   * results.csv} and {@code report.html} beside it.
   *
   * @param progress hears how many runs are done, and of how many
   * @throws InputException before any run, if a problem or a stack is bad
   */
  public Verdict run(Path out, int threads, BiConsumer<Integer, Integer> progress)
      throws IOException, InterruptedException {
    Path folder = requireNonNull(Path.of(source).toAbsolutePath().getParent());
    ProblemFiles files = ProblemFiles.load(loader);
    List<Case> cases;
    Runner runner;
    try {
      cases = Case.all(experiment, folder, Generators.load(loader), files);
      runner = new Runner(experiment, cases, Plugins.discover(loader), files, folder);
    } catch (InputException e) {
      throw e.at(source, 0);
    }
    try (Journal journal = new Journal(Files.createDirectories(out).resolve("results.jsonl"))) {
      List<Row> rows = runner.run(journal, threads, progress);
      Stream<String> failures =
          rows.stream()
              .filter(Row::failed)
              .map(
                  row ->
                      row.stack()
                          + " failed on "
                          + row.problem()
                          + " "
                          + row.label()
                          + ": "
                          + row.error())
              .distinct();
      List<String> faults =
          Stream.concat(Disagreements.in(cases, rows).stream(), failures).toList();
      ExperimentReport report = new ExperimentReport(experiment, cases, rows);
      OutputFile.write(out.resolve("results.csv"), report.csv());
      OutputFile.write(out.resolve("report.html"), report.html(faults));
      return new Ending(report.text(), faults);
    }
  }

  private record Ending(String summary, List<String> faults) implements Verdict {}
}
