package org.dcopkit.testkit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dcopkit.api.spi.Decomposition;

/** The laws of a {@link Decomposition}. Implement it in a test class. */
public interface DecompositionContract {
  /** The decomposition under test. */
  Decomposition decomposition();

  /** The constraints to try it on; it must apply to some of them. */
  default List<GlobalFamily> families() {
    return Stream.concat(
            GlobalFamily.builtIn().stream(),
            Stream.of(new GlobalFamily(new Parity(), (domains, random) -> Map.of())))
        .toList();
  }

  @Provide
  default Arbitrary<GlobalSample> samples() {
    return Arbitraries.oneOf(families().stream().map(GlobalFamily::samples).toList())
        .filter(sample -> decomposition().appliesTo(sample.global()));
  }

  /**
   * Under any order, the pieces are sound functions of the scope and the extra variables, and their
   * sum, minimized over the extra variables, equals the constraint on every tuple.
   */
  @Property(tries = 400, seed = "1")
  default void equalsTheOriginal(@ForAll("samples") GlobalSample sample, @ForAll long seed) {
    Rewriting rewriting = new Rewriting(decomposition(), sample, seed);
    rewriting.requireSoundPieces();
    rewriting.requireEquivalence();
  }

  /** Processes that each rewrite a constraint for themselves get the same pieces. */
  @Property(tries = 50, seed = "2")
  default void isDeterministic(@ForAll("samples") GlobalSample sample, @ForAll long seed) {
    sample.require(
        new Rewriting(decomposition(), sample, seed)
            .contents()
            .equals(new Rewriting(decomposition(), sample, seed).contents()),
        () -> "a second rewriting differs");
  }
}
