package org.dcopkit.kernel.internal.phase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The effort of one phase, in one process or in all.
 *
 * @param sent the messages of each type, by its number
 * @param waiting the names of the first few nodes that have not finished
 */
public record Tally(
    long[] sent,
    long bytes,
    long largestBytes,
    long cycles,
    long nccc,
    List<String> waiting,
    int waitingCount) {
  static final int MOST_NAMES = 10;

  /** This and the effort of another process in the same phase. */
  public Tally beside(Tally other) {
    long[] both = new long[sent.length];
    Arrays.setAll(both, type -> sent[type] + other.sent[type]);
    return new Tally(
        both,
        bytes + other.bytes,
        Math.max(largestBytes, other.largestBytes),
        Math.max(cycles, other.cycles),
        Math.max(nccc, other.nccc),
        Stream.concat(waiting.stream(), other.waiting.stream()).limit(MOST_NAMES).toList(),
        waitingCount + other.waitingCount);
  }
}
