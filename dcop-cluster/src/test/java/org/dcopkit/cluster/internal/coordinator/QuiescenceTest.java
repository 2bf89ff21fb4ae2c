package org.dcopkit.cluster.internal.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import org.dcopkit.cluster.internal.protocol.Signal;
import org.junit.jupiter.api.Test;

class QuiescenceTest {
  @Test
  void equalTotalsAreNotQuiescence() {
    Quiescence quiescence = new Quiescence(2);
    quiescence.note(0, new Signal.Idle(new long[] {0, 0}, new long[] {0, 0}, false));
    assertThat(quiescence.isReached()).isFalse();
    // Party 0 has woken since it spoke: as many are sent as received, but not on each channel.
    quiescence.note(1, new Signal.Idle(new long[] {1, 0}, new long[] {1, 0}, false));
    assertThat(quiescence.isReached()).isFalse();
    quiescence.note(0, new Signal.Idle(new long[] {0, 1}, new long[] {0, 1}, false));
    assertThat(quiescence.isReached()).isTrue();
  }
}
