package org.dcopkit.algorithms.auto;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.spi.Graph;
import org.dcopkit.api.spi.PseudoTree;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Recipe.Part;
import org.dcopkit.api.spi.Selector;

/** Chooses a stack from the shape of the problem: its width, size, valuation and privacy. */
@AutoService(Selector.class)
public final class Auto implements Selector {
  /** Widths are in bits: the logarithm of the largest table that exact inference would send. */
  private static final double TRIVIAL_BITS = 16;

  private static final double PROVABLE_BITS = 56;

  /** The bits of the whole search space up to which a search with no inference is worth a try. */
  private static final double ENUMERABLE_BITS = 48;

  /** Beyond this, and unless the graph is almost a tree, finding the width would take too long. */
  private static final int MOST_VARIABLES_MEASURED = 5000;

  private static final int MOST_LINKS_MEASURED = 100_000;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "chooses a stack by the problem's width, size, valuation and privacy";
  }

  @Override
  public Recipe select(Survey survey, Options options) {
    Graph graph = survey.graph();
    if (survey.valuation() != Valuation.ADDITIVE) {
      boolean small =
          bits(graph, IntStream.range(0, graph.variableCount()).toArray()) <= ENUMERABLE_BITS;
      return algorithm(small || survey.hasPrivateBudgets() ? "syncbb" : "greedy-repair");
    }
    OptionalDouble width = width(survey);
    if (width.orElse(Double.POSITIVE_INFINITY) <= TRIVIAL_BITS) {
      return algorithm("guided-bnb");
    }
    if (survey.hasPrivateBudgets()) {
      return algorithm("guided-bnb").with(Part.BOUND, "sweep");
    }
    if (width.isEmpty()) {
      return algorithm("lns")
          .with(Part.BOUND, "sweep")
          .with(Part.CONSISTENCY, "fdac")
          .withOption("sweep.descents", 1);
    }
    if (width.getAsDouble() <= PROVABLE_BITS) {
      // The harder the proof, the more a good incumbent is worth.
      long rounds =
          (long) (graph.variableCount() * Math.pow(2, (width.getAsDouble() - TRIVIAL_BITS) / 5));
      return algorithm("guided-bnb")
          .with(Part.BOUND, "lns")
          .withOption("lns.rounds", Math.min(rounds, 30_000));
    }
    // A short try at a proof leaves a bound, and settles a problem that only looks hard.
    return algorithm("lns")
        .with(Part.BOUND, "guided-bnb")
        .with(Part.ORDERING, "min-fill")
        .withOption("guided-bnb.requests", 50_000);
  }

  private static Recipe algorithm(String name) {
    return Recipe.EMPTY.with(Part.ALGORITHM, name);
  }

  /** Empty if the problem is too large to tell. */
  private static OptionalDouble width(Survey survey) {
    Graph graph = survey.graph();
    int count = graph.variableCount();
    long links =
        IntStream.range(0, count).mapToLong(variable -> graph.neighbours(variable).length).sum()
            / 2;
    if (links > 1.1 * count && (count > MOST_VARIABLES_MEASURED || links > MOST_LINKS_MEASURED)) {
      return OptionalDouble.empty();
    }
    try {
      PseudoTree tree = survey.tree("min-fill");
      return OptionalDouble.of(
          IntStream.range(0, count)
              .mapToDouble(variable -> bits(graph, tree.separator(variable)))
              .max()
              .orElse(0));
    } catch (LimitException tooWide) {
      return OptionalDouble.empty();
    }
  }

  private static double bits(Graph graph, int[] variables) {
    return Arrays.stream(variables).mapToDouble(variable -> Math.log(graph.size(variable))).sum()
        / Math.log(2);
  }
}
