package org.dcopkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ModelAndSolveTest {
  @Test
  void findsTheCheapestPlan() {
    assertThat(ModelAndSolve.solve()).hasToString("optimal 3.5 {review=tue, demo=wed, staff=1}");
  }
}
