package org.dcopkit.cluster.internal.protocol;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dcopkit.api.agent.MaskedSum;
import org.dcopkit.api.model.Budget;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.kernel.remote.Price;

/**
 * The part of the pricing that falls to one party: the functions that it owns, the others whose
 * first variable it hosts, and the budgets that it holds. Over all parties, each appears once.
 */
public final class PricingShare {
  private final Problem problem;
  private final List<CostFunction> functions = new ArrayList<>();
  private final List<Budget> budgets = new ArrayList<>();
  private int[] variables = new int[0];

  private PricingShare(Problem problem) {
    this.problem = problem;
  }

  /** A share for each party, given the party of each agent. It needs only the graph. */
  public static List<PricingShare> of(Problem problem, int[] placement, int partyCount) {
    int[] agentOf = PartyCosts.agentOf(problem);
    List<PricingShare> shares =
        Stream.generate(() -> new PricingShare(problem)).limit(partyCount).toList();
    for (int f = 0; f < problem.functions().size(); f++) {
      int first = PartyCosts.knowers(problem, f)[0];
      shares.get(placement[agentOf[first]]).functions.add(problem.functions().get(f));
    }
    problem.budgets().forEach(b -> shares.get(placement[agentOf[b.variable()]]).budgets.add(b));
    for (PricingShare share : shares) {
      share.variables =
          Stream.concat(
                  share.functions.stream().map(CostFunction::scope),
                  share.budgets.stream().map(Budget::scope))
              .flatMapToInt(Arrays::stream)
              .distinct()
              .toArray();
    }
    return shares;
  }

  /** The values that this party needs; it is shown no others. */
  public int[] cut(int[] assignment) {
    return Arrays.stream(variables).map(variable -> assignment[variable]).toArray();
  }

  /** Prices what {@link #cut} gave. A budget shows only in whether it is kept. */
  public Price price(int[] values) {
    int[] assignment = new int[problem.variables().size()];
    for (int i = 0; i < values.length; i++) {
      assignment[variables[i]] = values[i];
    }
    long[] costs = functions.stream().mapToLong(f -> f.costIn(assignment)).toArray();
    if (budgets.stream().anyMatch(budget -> budget.spentIn(assignment) > budget.limit())) {
      return new Price(INFINITY, Score.ZERO);
    }
    return new Price(
        Arrays.stream(costs).reduce(0, problem.valuation()::combine),
        problem.valuation() == Valuation.LEXICOGRAPHIC ? Score.of(costs) : Score.ZERO);
  }

  /** The price of an assignment, from every party's masked cost. */
  public static Price total(Problem problem, Stream<MaskedSum> shares) {
    long cost = shares.reduce(MaskedSum::plus).orElseThrow().total();
    return new Price(cost < problem.limit() ? cost : INFINITY, Score.ZERO);
  }

  /** The price of an assignment, from every party's. */
  public static Price total(Problem problem, List<Price> parts) {
    long cost = parts.stream().mapToLong(Price::cost).reduce(0, problem.valuation()::combine);
    return new Price(
        cost < problem.limit() ? cost : INFINITY,
        parts.stream().map(Price::score).reduce(Score.ZERO, Score::plus));
  }
}
