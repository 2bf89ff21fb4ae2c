package org.dcopkit.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import org.assertj.core.api.AbstractThrowableAssert;

/** Runs a law as jqwik would, on the trials of a generator. */
final class Laws {
  private Laws() {}

  static AbstractThrowableAssert<?, ?> assertBroken(
      Arbitrary<Trial> trials, int tries, Consumer<Trial> law) {
    RandomGenerator<Trial> generator = trials.generator(100);
    Random random = new Random(1);
    return assertThatThrownBy(
            () ->
                IntStream.range(0, tries)
                    .forEach(unused -> law.accept(generator.next(random).value())))
        .isInstanceOf(AssertionError.class);
  }
}
