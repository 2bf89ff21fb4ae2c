package org.dcopkit.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Normalized;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.model.Table;
import org.dcopkit.cluster.internal.coordinator.PartySource;
import org.dcopkit.cluster.internal.files.SplitFiles;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.Run;
import org.dcopkit.kernel.Solver;

/** Solves a manifest with the parties that join it. It never has their costs. */
public final class Coordinator implements AutoCloseable {
  private final SplitFiles.Manifest manifest;
  private final Problem problem;
  private final Solver solver;
  private volatile Score score = Score.ZERO;

  /**
   * Reads a manifest, and opens no socket yet.
   *
   * @param stack its runtime is replaced, and takes the options of {@code cluster}
   * @throws InputException if the file, a name or an option is bad
   */
  public Coordinator(Path file, Solver.Builder stack) {
    manifest = SplitFiles.read(file, SplitFiles.MANIFEST_FORMAT, SplitFiles.Manifest.class);
    if (!SplitFiles.digest(manifest.problem()).equals(manifest.digest())) {
      throw new InputException(file.toString(), 0, "was changed after the problem was split");
    }
    problem = manifest.problem().problem(List.of(), Plugins.of(List.of()));
    if (!manifest.files().keySet().equals(Set.copyOf(problem.agents()))) {
      throw new InputException(file.toString(), 0, "does not list a file for each agent");
    }
    solver = stack.runtime(new ClusterRuntime(new Parties())).build();
  }

  /** Waits for the parties. If one is missing, the run fails and names it. */
  public Run prepare() {
    return solver.prepare(problem);
  }

  /**
   * What is known here to show a result by: the variables and the units. Its only functions are
   * constants, one for each that the last solution has at a positive lexicographic level.
   */
  public Problem summary() {
    Score last = score;
    List<CostFunction> constants = new ArrayList<>();
    for (int i = 0; i < last.levels().length; i++) {
      Table level = new Table(new int[0], new int[0], new long[] {last.levels()[i]});
      constants.addAll(Collections.nCopies((int) last.counts()[i], level));
    }
    return Normalized.problem(
        problem.name(),
        problem.variables(),
        constants,
        List.of(),
        problem.valuation(),
        problem.scale(),
        problem.limit());
  }

  @Override
  public void close() {
    solver.close();
  }

  private final class Parties implements PartySource {
    @Override
    public String problem() {
      return manifest.digest();
    }

    @Override
    public Map<String, String> places() {
      return manifest.files();
    }

    @Override
    public boolean keepsCosts() {
      return true;
    }

    @Override
    public List<String> placesOf(List<String> agents) {
      return agents;
    }

    @Override
    public void scored(Score best) {
      score = best;
    }
  }
}
