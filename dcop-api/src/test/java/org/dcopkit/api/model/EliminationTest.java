package org.dcopkit.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EliminationTest {
  /** Hides a table, so that the join must call it. */
  private static CostFunction opaque(Table table) {
    return new CostFunction(table.scope(), table.sizes()) {
      @Override
      public long cost(int[] tuple) {
        return table.cost(tuple);
      }

      @Override
      public long maximum() {
        return table.maximum();
      }
    };
  }

  private static Table table(int[] scope, int[] sizes, Random random) {
    return Table.tabulate(
        scope,
        Arrays.stream(scope).map(variable -> sizes[variable]).toArray(),
        tuple -> random.nextInt(20) == 0 ? INFINITY : random.nextInt(1000));
  }

  /** Eliminates the last variable, and compares each tuple with the plain sum. */
  private static void verify(List<CostFunction> functions, int[] sizes) {
    int last = sizes.length - 1;
    int[] kept = Arrays.copyOf(sizes, last);
    long[] minima = new long[(int) Tuples.count(kept)];
    Elimination result =
        Elimination.of(
            functions,
            last,
            sizes[last],
            IntStream.range(0, last).toArray(),
            kept,
            minima,
            n -> {});
    int[] tuple = new int[last];
    for (int cell = 0; cell < minima.length; cell++, Tuples.next(tuple, kept)) {
      long[] sums = new long[sizes[last]];
      int[] assignment = Arrays.copyOf(tuple, sizes.length);
      for (int value = 0; value < sums.length; value++) {
        assignment[last] = value;
        sums[value] = functions.stream().mapToLong(f -> f.costIn(assignment)).reduce(0, Costs::add);
      }
      assertThat(new long[] {minima[cell], result.bestValue(tuple)})
          .isEqualTo(new long[] {Costs.min(sums), Costs.argMin(sums)});
    }
  }

  @Property(tries = 300, seed = "1")
  void agreesWithThePlainSum(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(1 + random.nextInt(5), 1, 4).toArray();
    sizes[sizes.length - 1] = new int[] {1, 2, 3, 5, 17, 300}[random.nextInt(6)];
    List<CostFunction> functions = new ArrayList<>();
    for (int left = random.nextInt(6); left > 0; left--) {
      int[] scope = random.ints(random.nextInt(5), 0, sizes.length).distinct().toArray();
      Table table = table(scope, sizes, random);
      functions.add(random.nextBoolean() ? table : opaque(table));
    }
    verify(functions, sizes);
  }

  @Test
  void callsAFunctionThatIsTooLargeToTabulate() {
    int[] sizes = {260, 260, 2};
    Random random = new Random(1);
    verify(
        List.of(
            opaque(table(new int[] {1, 2, 0}, sizes, random)),
            opaque(table(new int[] {1, 0}, sizes, random))),
        sizes);
  }

  @Test
  void reportsItsWorkAsItGoes() {
    int[] sizes = {300, 300, 10};
    List<Long> reports = new ArrayList<>();
    Elimination.of(
        List.of(table(new int[] {1, 2}, sizes, new Random(1))),
        2,
        10,
        new int[] {0, 1},
        new int[] {300, 300},
        new long[90_000],
        reports::add);
    assertThat(reports).hasSizeGreaterThan(10);
    assertThat(reports.stream().mapToLong(n -> n).sum()).isEqualTo(900_000);
  }
}
