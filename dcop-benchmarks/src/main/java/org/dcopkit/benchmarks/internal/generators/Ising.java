package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * The Ising model on a grid: spins of -1 and 1, a cost {@code k·s·t} on each pair of adjacent spins
 * and a cost {@code h·s} on each spin, with {@code k} and {@code h} drawn to three decimal places.
 */
@AutoService(Generator.class)
public final class Ising implements Generator {
  private static final Option<Integer> ROWS = Option.integer("rows", 10, 1, 1000, "rows of spins");
  private static final Option<Integer> COLUMNS =
      Option.integer("columns", 10, 1, 1000, "columns of spins");
  private static final Option<Double> COUPLING =
      Option.real("coupling", 1.6, 0, 1000, "a pair's strength is uniform within this of zero");
  private static final Option<Double> FIELD =
      Option.real("field", 0.05, 0, 1000, "a spin's strength is uniform within this of zero");
  private static final Option<Boolean> TORUS =
      Option.flag("torus", true, "join the opposite edges of the grid");

  @Override
  public String name() {
    return "ising";
  }

  @Override
  public String description() {
    return "a grid of spins with random couplings and a random field";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROWS, COLUMNS, COUPLING, FIELD, TORUS);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int rows = options.get(ROWS);
    int columns = options.get(COLUMNS);
    Domain<Integer> spin = Domain.of(-1, 1);
    List<Variable<Integer>> spins = new ArrayList<>();
    // A set, because a side of two wraps round onto a link that it has already.
    Set<RandomGraphs.Link> links = new LinkedHashSet<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int at = spins.size();
        spins.add(builder.variable("s" + row + "_" + column, spin));
        double field = strength(options.get(FIELD), random);
        builder.cost(spins.get(at), value -> field * value);
        if (column + 1 < columns || (options.get(TORUS) && column > 0)) {
          links.add(RandomGraphs.Link.of(at, row * columns + (column + 1) % columns));
        }
        if (row + 1 < rows || (options.get(TORUS) && row > 0)) {
          links.add(RandomGraphs.Link.of(at, (row + 1) % rows * columns + column));
        }
      }
    }
    for (RandomGraphs.Link link : links) {
      double coupling = strength(options.get(COUPLING), random);
      builder.cost(spins.get(link.first()), spins.get(link.second()), (s, t) -> coupling * s * t);
    }
  }

  private static double strength(double most, RandomGenerator random) {
    long thousandths = Math.round(most * 1000);
    return random.nextLong(-thousandths, thousandths + 1) / 1000.0;
  }
}
