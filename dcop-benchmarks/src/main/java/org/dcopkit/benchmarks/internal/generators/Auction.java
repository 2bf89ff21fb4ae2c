package org.dcopkit.benchmarks.internal.generators;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.benchmarks.Generator;

/**
 * Winner determination in a combinatorial auction. A bid offers 50 to 150 for each of its 2 to 5
 * goods. Refusing it costs that price, and two bids that share a good cannot both be accepted.
 */
@AutoService(Generator.class)
public final class Auction implements Generator {
  private static final Option<Integer> BIDS = Option.integer("bids", 400, 1, 100_000, "bids");
  private static final Option<Integer> GOODS = Option.integer("goods", 150, 5, 1_000_000, "goods");

  @Override
  public String name() {
    return "auction";
  }

  @Override
  public String description() {
    return "accept bids that share no good; a refused bid costs its price";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BIDS, GOODS);
  }

  @Override
  public void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals) {
    int count = options.get(BIDS);
    // Two bids share about 12 goods in every `goods`, and a table takes the room of some 24
    // entries.
    RandomTables.requireRoom(12.0 * count * count * Math.min(1, 12.0 / options.get(GOODS)));
    List<Variable<Integer>> bids = RandomGraphs.variables(builder, "bid", count, 2);
    CostGrid notBoth = new CostGrid(2, 2).forbid(new int[] {1, 1});
    Map<Integer, List<Integer>> bidders = new HashMap<>();
    for (Variable<Integer> bid : bids) {
      Set<Integer> rivals = new TreeSet<>();
      int price = 0;
      for (int good : RandomGraphs.sample(options.get(GOODS), random.nextInt(2, 6), random)) {
        price += random.nextInt(50, 151);
        List<Integer> earlier = bidders.computeIfAbsent(good, unused -> new ArrayList<>());
        rivals.addAll(earlier);
        earlier.add(bid.index());
      }
      builder.table(List.of(bid), price, 0);
      rivals.forEach(rival -> builder.table(List.of(bids.get(rival), bid), notBoth));
    }
  }
}
