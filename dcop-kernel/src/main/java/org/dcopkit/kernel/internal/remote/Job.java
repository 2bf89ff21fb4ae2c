package org.dcopkit.kernel.internal.remote;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dcopkit.api.model.Score;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.internal.phase.Count;
import org.dcopkit.kernel.internal.phase.Reports;
import org.dcopkit.kernel.internal.phase.Step;
import org.dcopkit.kernel.internal.phase.Tally;
import org.jspecify.annotations.Nullable;

/**
 * One run on a crew, as its coordinator sees it. Each step may throw what a node threw, or a {@link
 * RemoteFailure}. The processes answer through a {@code Follower} each.
 */
public interface Job {
  /** How the holders decomposed their global constraints, by the index of the function. */
  Map<Integer, Shape> shapes();

  List<String> notes();

  /** Tells every process the order of the variables. */
  void announce(int[] order);

  /**
   * Runs a phase until all is quiet or the run is stopped.
   *
   * @param progress takes the count so far
   */
  Tally run(Step step, Reports reports, Consumer<Count> progress);

  /** Fills in the parents that the nodes of the ordering reported. */
  void parents(int[] into);

  /** The values that the propagator has deleted. */
  long deletions();

  /** Whether the coordinator lacks the costs, so that it must use {@link #price}. */
  boolean prices();

  /** Sums what the parties say that each assignment costs them. */
  List<Price> price(List<int[]> assignments);

  /** Tells the processes how the run ended, and frees them for the next. It never throws. */
  void close(@Nullable Result result, Score score, @Nullable String error);
}
