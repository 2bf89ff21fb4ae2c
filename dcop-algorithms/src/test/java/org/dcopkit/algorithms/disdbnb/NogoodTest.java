package org.dcopkit.algorithms.disdbnb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tuples;
import org.junit.jupiter.api.Test;

/** Each rule is given the strongest true premises, found by enumeration. */
class NogoodTest {
  private static final int[] SIZES = {2, 3, 2, 3};
  private static final int CONSTRAINTS = 6;

  private static final class World {
    final Random random;
    final List<CostFunction> constraints = new ArrayList<>();
    final int[] assignment;

    World(long seed) {
      random = new Random(seed);
      while (constraints.size() < CONSTRAINTS) {
        int[] scope = some(SIZES.length);
        int[] sizes = Arrays.stream(scope).map(v -> SIZES[v]).toArray();
        constraints.add(
            Table.tabulate(
                scope, sizes, t -> random.nextInt(15) == 0 ? INFINITY : random.nextInt(6)));
      }
      assignment = Arrays.stream(SIZES).map(random::nextInt).toArray();
    }

    int[] some(int count) {
      return IntStream.range(0, count).filter(i -> random.nextBoolean()).toArray();
    }

    /** On some variables of the assignment, with the least or the most that it can cost. */
    Nogood tight(int[] justification, boolean most) {
      int[] variables = some(SIZES.length);
      int[] values = Arrays.stream(variables).map(v -> assignment[v]).toArray();
      LongStream costs = costs(new Nogood(variables, values, 0, justification));
      return new Nogood(
          variables, values, (most ? costs.max() : costs.min()).orElseThrow(), justification);
    }

    LongStream costs(Nogood nogood) {
      LongStream.Builder costs = LongStream.builder();
      int[] tuple = new int[SIZES.length];
      do {
        if (nogood.appliesTo(tuple)) {
          costs.add(
              Arrays.stream(nogood.justification())
                  .mapToLong(c -> constraints.get(c).costIn(tuple))
                  .reduce(0, Costs::add));
        }
      } while (Tuples.next(tuple, SIZES));
      return costs.build();
    }

    void assertHolds(Nogood nogood) {
      assertThat(nogood.appliesTo(assignment)).isTrue();
      assertThat(costs(nogood).min().orElseThrow()).isGreaterThanOrEqualTo(nogood.valuation());
    }
  }

  @Property(seed = "1")
  void minResolutionIsSound(@ForAll long seed) {
    World world = new World(seed);
    int variable = world.random.nextInt(SIZES.length);
    List<Nogood> cases = new ArrayList<>();
    for (int value = 0; value < SIZES[variable]; value++) {
      world.assignment[variable] = value;
      cases.add(world.tight(world.some(CONSTRAINTS), false));
    }
    Nogood resolved = Nogood.resolve(variable, cases);
    world.assertHolds(resolved);
    assertThat(resolved.names(variable)).isFalse();
    assertThat(cases).anyMatch(one -> one.valuation() == resolved.valuation());
  }

  @Property(seed = "2")
  void sumInferenceIsSound(@ForAll long seed) {
    World world = new World(seed);
    int[] first = world.some(CONSTRAINTS);
    int[] second =
        Arrays.stream(world.some(CONSTRAINTS))
            .filter(c -> Arrays.binarySearch(first, c) < 0)
            .toArray();
    Nogood a = world.tight(first, false);
    Nogood b = world.tight(second, false);
    world.assertHolds(a.plus(b));
    assertThat(a.plus(b).valuation()).isEqualTo(Costs.add(a.valuation(), b.valuation()));
  }

  @Property(seed = "3")
  void partialReductionIsSound(@ForAll long seed) {
    World world = new World(seed);
    int dropped = world.random.nextInt(CONSTRAINTS);
    Nogood nogood = world.tight(world.some(CONSTRAINTS), false);
    Nogood ceiling = world.tight(new int[] {dropped}, true);
    Nogood reduced = nogood.reduce(ceiling);
    world.assertHolds(reduced);
    assertThat(reduced.justification()).doesNotContain(dropped);
    assertThat(Costs.add(reduced.valuation(), ceiling.valuation()))
        .isGreaterThanOrEqualTo(nogood.valuation());
  }

  @Test
  void unsoundStepsAreRefused() {
    Nogood zero = Nogood.of(0, 2, new int[] {0}, new int[] {0});
    Nogood one = Nogood.of(1, 2, new int[] {0}, new int[] {1});
    assertThatThrownBy(() -> zero.plus(zero)).hasMessageContaining("overlap");
    assertThatThrownBy(() -> zero.plus(one)).hasMessageContaining("disagree");
    assertThatThrownBy(() -> Nogood.resolve(0, List.of(zero, zero)))
        .hasMessageContaining("value 1");
  }
}
