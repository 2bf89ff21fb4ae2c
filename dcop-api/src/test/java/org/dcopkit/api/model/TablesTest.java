package org.dcopkit.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TablesTest {
  @Property(tries = 20, seed = "1")
  void aGridKeepsItsCostsWhetherItEndsSparseOrDense(@ForAll long seed, @ForAll boolean many) {
    Random random = new Random(seed);
    int[] sizes = {17, 16, 16};
    ProblemBuilder builder = Problem.builder("p");
    List<Variable<Integer>> scope =
        IntStream.range(0, 3)
            .mapToObj(i -> builder.variable("x" + i, Domain.range(1, sizes[i])))
            .toList();
    BigDecimal[] wanted = new BigDecimal[17 * 16 * 16];
    Arrays.fill(wanted, BigDecimal.valueOf(-2));
    CostGrid grid = new CostGrid(sizes).setDefault(wanted[0]);
    for (int i = 0; i < (many ? 600 : 60); i++) {
      int[] tuple = Arrays.stream(sizes).map(random::nextInt).toArray();
      // The decimal places grow on the way, so what is stored must be moved.
      BigDecimal cost = i % 7 == 0 ? null : BigDecimal.valueOf(random.nextInt(-99, 99), i / 25 % 4);
      wanted[Tuples.index(tuple, sizes)] = cost;
      assertThat((cost == null ? grid.forbid(tuple) : grid.set(tuple, cost)).isSet(tuple)).isTrue();
    }
    Problem problem = builder.table(scope, grid.copy()).build();
    assertThat(problem.functions().get(0)).isInstanceOf(many ? Table.class : SparseTable.class);
    int[] tuple = new int[3];
    for (BigDecimal cost : wanted) {
      assertThat(problem.cost(tuple))
          .isEqualTo(cost == null ? INFINITY : problem.scale().toInternal(cost));
      Tuples.next(tuple, sizes);
    }
  }

  @Property(tries = 400, seed = "1")
  void minimizersAndRowsEqualEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(random.nextInt(1, 5), 1, 4).toArray();
    int[] scope = IntStream.range(0, sizes.length).toArray();
    long usual = cost(random);
    double share = random.nextDouble(1.2);
    TreeMap<int[], Long> listed = new TreeMap<>(Arrays::compare);
    Table dense =
        Table.tabulate(
            scope,
            sizes,
            t ->
                random.nextDouble() < share
                    ? listed.computeIfAbsent(t.clone(), key -> cost(random))
                    : usual);
    SparseTable sparse =
        new SparseTable(
            scope,
            sizes,
            listed.keySet().toArray(int[][]::new),
            listed.values().stream().mapToLong(c -> c).toArray(),
            usual,
            20);
    long[][] addends = Minimizer.zeros(dense);
    Arrays.stream(addends)
        .forEach(row -> Arrays.setAll(row, v -> Costs.addSigned(cost(random), -10)));
    int position = random.nextInt(sizes.length);

    long[] wanted = new long[sizes[position]];
    Arrays.fill(wanted, INFINITY);
    int[] tuple = new int[sizes.length];
    do {
      long sum = dense.cost(tuple);
      for (int i = 0; i < sizes.length; i++) {
        sum = Costs.addSigned(sum, addends[i][tuple[i]]);
      }
      wanted[tuple[position]] = Math.min(wanted[tuple[position]], sum);
      for (CostFunction function : List.of(dense, sparse)) {
        long[] row = new long[sizes[position]];
        function.addCosts(tuple.clone(), position, row);
        assertThat(row[tuple[position]]).isEqualTo(listed.getOrDefault(tuple, usual));
      }
    } while (Tuples.next(tuple, sizes));

    for (CostFunction function : List.of(dense, sparse)) {
      long[] minima = new long[sizes[position]];
      function.minimizer().orElseThrow().minimize(addends, position, minima);
      assertThat(minima).isEqualTo(wanted);
    }
  }

  private static long cost(Random random) {
    return random.nextInt(6) == 0 ? INFINITY : random.nextInt(20);
  }
}
