package org.dcopkit.cluster.internal.protocol;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dcopkit.kernel.internal.phase.Count;
import org.dcopkit.kernel.internal.phase.Reports;

/** Collects the reports of a process's nodes, until they go to the coordinator together. */
public final class ReportBuffer implements Reports {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private final int[] working;
  private final int[] told;
  private final AtomicLong bound = new AtomicLong(-1);
  private LongStream.Builder values = LongStream.builder();
  private LongStream.Builder claims = LongStream.builder();
  private long optimum = -1;

  public ReportBuffer(int variables) {
    working = new int[variables];
    Arrays.fill(working, UNKNOWN);
    told = working.clone();
  }

  /** Unsynchronized: only the latest value matters, and a stale one harms nothing. */
  @Override
  public void workingValue(int node, int value) {
    if (node < working.length) {
      working[node] = value;
    }
  }

  @Override
  public synchronized void value(long solution, int variable, int value) {
    values.add(solution).add(variable).add(value);
  }

  @Override
  public synchronized void cost(long solution, long cost) {
    claims.add(solution).add(cost);
  }

  @Override
  public void lowerBound(long claimed) {
    if (claimed > bound.get()) {
      bound.accumulateAndGet(claimed, Math::max);
    }
  }

  @Override
  public synchronized void optimum(long cost) {
    optimum = cost;
  }

  /** All since the last call. */
  public synchronized Signal.News news(Count count) {
    IntStream.Builder changes = IntStream.builder();
    for (int node = 0; node < working.length; node++) {
      int value = working[node];
      if (value != told[node]) {
        told[node] = value;
        changes.add(node).add(value);
      }
    }
    Signal.News news =
        new Signal.News(
            values.build().toArray(),
            claims.build().toArray(),
            changes.build().toArray(),
            bound.get(),
            optimum,
            count);
    values = LongStream.builder();
    claims = LongStream.builder();
    optimum = -1;
    return news;
  }

  /** Makes the same reports at the coordinator. */
  public static void replay(Signal.News news, Reports reports) {
    long[] values = news.values();
    for (int i = 0; i < values.length; i += 3) {
      reports.value(values[i], (int) values[i + 1], (int) values[i + 2]);
    }
    for (int i = 0; i < news.claims().length; i += 2) {
      reports.cost(news.claims()[i], news.claims()[i + 1]);
    }
    for (int i = 0; i < news.working().length; i += 2) {
      reports.workingValue(news.working()[i], news.working()[i + 1]);
    }
    if (news.bound() >= 0) {
      reports.lowerBound(news.bound());
    }
    if (news.optimum() >= 0) {
      reports.optimum(news.optimum());
    }
  }
}
