package org.dcopkit.kernel.internal.pipeline;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.inject.Inject;
import javax.inject.Provider;
import org.dcopkit.api.InputException;
import org.dcopkit.api.LimitException;
import org.dcopkit.kernel.Progress;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Run;
import org.dcopkit.kernel.SolveException;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.phase.BrokenContract;
import org.dcopkit.kernel.internal.phase.Stop;

/** Runs the pipeline under a time-out, and turns its failures into one exception. */
public final class PipelineRun implements Run {
  private final Settings settings;
  private final Stop stop;
  private final Ledger ledger;
  // Providers, so that choosing the stack is part of the run and of its time.
  private final Provider<Pipeline> pipeline;
  private final Provider<Report> report;
  private final AtomicBoolean begun = new AtomicBoolean();

  @Inject
  PipelineRun(
      Settings settings,
      Stop stop,
      Ledger ledger,
      Provider<Pipeline> pipeline,
      Provider<Report> report) {
    this.settings = settings;
    this.stop = stop;
    this.ledger = ledger;
    this.pipeline = pipeline;
    this.report = report;
  }

  @Override
  public Result solve() {
    if (begun.getAndSet(true)) {
      throw new IllegalStateException("a run solves once");
    }
    ledger.startClock();
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    if (settings.timeout() != null) {
      long nanos = TimeUnit.NANOSECONDS.convert(settings.timeout());
      var unused = ended.completeOnTimeout(false, nanos, TimeUnit.NANOSECONDS).thenRun(stop::raise);
    }
    try {
      return run(pipeline.get());
    } finally {
      ended.complete(true);
    }
  }

  private Result run(Pipeline steps) {
    try {
      steps.run();
      return report.get().result();
    } catch (InputException e) {
      throw e;
    } catch (LimitException e) {
      throw new SolveException(String.valueOf(e.getMessage()), report.get().result(), e);
    } catch (OutOfMemoryError e) {
      throw new SolveException(
          "out of memory; give the JVM a larger -Xmx, or use a stack that needs less",
          report.get().result(),
          e);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      ledger.distrust();
      boolean explained = e instanceof BrokenContract || e instanceof UncheckedIOException;
      throw new SolveException(
          explained ? String.valueOf(e.getMessage()) : "a plugin failed: " + e + origin(e),
          report.get().result(),
          e);
    }
  }

  private static String origin(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> !frame.getClassName().startsWith("java."))
        .findFirst()
        .map(frame -> " in " + frame)
        .orElse("");
  }

  @Override
  public void cancel() {
    stop.raise();
  }

  @Override
  public Progress progress() {
    return ledger.progress();
  }

  @Override
  public Run onImprovement(Consumer<Progress> listener) {
    ledger.listen(listener);
    return this;
  }
}
