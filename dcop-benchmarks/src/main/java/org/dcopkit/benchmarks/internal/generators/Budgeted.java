package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.BudgetBuilder;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/** The four settings of Bowring, Tambe and Yokoo: sparse graphs with a budget on every variable. */
@AutoService(Generator.class)
public final class Budgeted implements Generator {
  private static final Option<Integer> SETTING =
      Option.integer(
          "setting",
          3,
          1,
          4,
          "1 and 2 have 20 variables, 3 and 4 have 10; 1 and 3 are trees, 2 and 4 have 2.2 links a variable");
  private static final Option<Integer> LIMIT =
      Option.integer(
          "limit", 15, 0, Integer.MAX_VALUE, "the limit of every budget; 40 never binds");
  private static final Option<Double> PRIVATE =
      Option.real("private", 0, 0, 1, "the share of the budgets that are private");
  private static final int MOST_LINKS = 4;
  private static final int VALUES = 3;
  private static final int HIGHEST = 10;

  @Override
  public String name() {
    return "budgeted";
  }

  @Override
  public String description() {
    return "sparse graphs with cost and usage 0..10 on each link, and a budget on each variable";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SETTING, LIMIT, PRIVATE);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int count = options.get(SETTING) <= 2 ? 20 : 10;
    List<Variable<Integer>> variables = RandomGraphs.variables(builder, count, VALUES);
    List<BudgetBuilder> budgets =
        variables.stream().map(variable -> builder.budget(variable, options.get(LIMIT))).toList();
    for (RandomGraphs.Link link :
        links(count, options.get(SETTING) % 2 == 1 ? count - 1 : count * 11 / 10, random)) {
      builder.tabulate(link.scope(variables), tuple -> random.nextInt(HIGHEST + 1));
      double[] usage = random.ints(VALUES * VALUES, 0, HIGHEST + 1).asDoubleStream().toArray();
      budgets.get(link.first()).table(link.scope(variables), usage);
      budgets.get(link.second()).table(link.scope(variables), usage);
    }
    RandomGraphs.shuffled(budgets, random)
        .subList(0, (int) Math.round(count * options.get(PRIVATE)))
        .forEach(BudgetBuilder::keepPrivate);
  }

  private static List<RandomGraphs.Link> links(int count, int linkCount, RandomGenerator random) {
    while (true) {
      List<RandomGraphs.Link> links = RandomGraphs.connected(count, linkCount, random);
      if (IntStream.range(0, count)
          .allMatch(
              v ->
                  links.stream().filter(link -> link.first() == v || link.second() == v).count()
                      <= MOST_LINKS)) {
        return links;
      }
    }
  }
}
