package org.dcopkit.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.kernel.Scripted.Note;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static Solver.Builder on(int threads, BiFunction<LocalView, NodeContext, Node> maker) {
    return Solver.builder()
        .algorithm(new Scripted("scripted", Set.of(), maker))
        .runtime("threads")
        .option("threads", threads);
  }

  @Test
  void everyChannelKeepsItsOrderAndNoMessageIsLeftBehind() {
    int count = 12;
    int notes = 300;
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    AtomicInteger outOfOrder = new AtomicInteger();
    Solver solver =
        on(
                3,
                (view, context) -> {
                  int[] next = new int[count];
                  return Scripted.node(
                      () -> {
                        for (int to = 0; to < count; to++) {
                          context.send(to, new Note(0));
                          context.send(to, new Note(1));
                        }
                      },
                      (sender, note) -> {
                        used.add(Thread.currentThread());
                        outOfOrder.addAndGet(note.number() == next[sender]++ ? 0 : 1);
                        if (note.number() + 2 < notes) {
                          context.send(sender, new Note(note.number() + 2));
                        } else if (Arrays.stream(next).sum() == count * notes) {
                          context.finish();
                        }
                      });
                })
            .build();
    Metrics metrics = solver.solve(Scripted.graph(count, List.of())).metrics();
    assertThat(outOfOrder).hasValue(0);
    assertThat(metrics.messages()).isEqualTo(count * (count - 1L) * notes);
    assertThat(used).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void aRelayCountsItsCyclesAndChecksAlongTheChain() {
    Solver solver =
        on(
                4,
                (view, context) -> {
                  Runnable pass =
                      () -> {
                        context.countChecks(10);
                        if (view.id() + 1 < view.nodeCount()) {
                          context.send(view.id() + 1, new Note(0));
                        }
                        context.finish();
                      };
                  return Scripted.node(view.id() == 0 ? pass : () -> {}, (from, n) -> pass.run());
                })
            .build();
    Metrics metrics = solver.solve(Scripted.graph(5000, List.of())).metrics();
    assertThat(metrics.cycles()).isEqualTo(5000);
    assertThat(metrics.nccc()).isEqualTo(50_000);
  }

  @Test
  void aNodeThatRepeatsItselfDoesNotFloodAThreadThatIsHeldUp() {
    AtomicInteger sent = new AtomicInteger();
    AtomicInteger sentMeanwhile = new AtomicInteger();
    Solver solver =
        on(
                2,
                (view, context) ->
                    view.id() == 0
                        ? Scripted.node(
                            () -> context.send(0, new Note(0)),
                            (from, note) -> {
                              context.send(1, note);
                              if (sent.incrementAndGet() < 5000) {
                                context.send(0, note);
                              } else {
                                context.finish();
                              }
                            })
                        : Scripted.node(
                            () -> {
                              // Each batch that is posted wakes it.
                              for (long end = System.nanoTime() + 300_000_000;
                                  System.nanoTime() - end < 0; ) {
                                LockSupport.parkNanos(1_000_000);
                              }
                              sentMeanwhile.set(sent.get());
                              context.finish();
                            },
                            (from, note) -> {}))
            .build();
    solver.solve(Scripted.pair());
    assertThat(sentMeanwhile).hasValueLessThan(300);
    assertThat(sent).hasValue(5000);
  }

  @Test
  void aStallIsNamed() {
    Solver solver = on(2, (view, context) -> Scripted.node(() -> {}, (from, note) -> {})).build();
    assertThatThrownBy(() -> solver.solve(Scripted.pair())).hasMessageContaining("waiting: x0, x1");
  }

  @Test
  void aTimeOutEndsAnEndlessExchangeAndSoDoesAFailure() {
    IntFunction<Solver.Builder> failingAt =
        last ->
            on(
                2,
                (view, context) ->
                    Scripted.node(
                        () -> context.send(1 - view.id(), new Note(0)),
                        (from, note) -> {
                          if (note.number() == last) {
                            throw new IllegalStateException("enough");
                          }
                          context.send(from, new Note(note.number() + 1));
                        }));
    Solver endless = failingAt.apply(-1).timeout(Duration.ofMillis(100)).build();
    assertThat(endless.solve(Scripted.pair()).status()).isEqualTo(Status.UNKNOWN);
    assertThatThrownBy(() -> failingAt.apply(50).build().solve(Scripted.pair()))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("enough");
  }
}
