package org.dcopkit.api.model;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Map;
import java.util.Optional;

/** A global constraint on a scope: its cost is its weight times its violation. */
public final class Global extends CostFunction {
  private final String name;
  private final Map<String, Object> parameters;
  private final Measure measure;
  private final long weight;

  Global(
      int[] scope,
      int[] sizes,
      String name,
      Map<String, Object> parameters,
      Measure measure,
      long weight) {
    super(scope, sizes);
    this.name = name;
    this.parameters = parameters;
    this.measure = measure;
    this.weight = weight;
  }

  /** The name of its {@link GlobalConstraint}. */
  public String name() {
    return name;
  }

  /** The parameters as they were given. */
  public Map<String, Object> parameters() {
    return parameters;
  }

  public Measure measure() {
    return measure;
  }

  /** The internal cost of one unit of violation; infinite for a hard constraint. */
  public long weight() {
    return weight;
  }

  @Override
  public long cost(int[] tuple) {
    return Costs.multiply(weight, measure.violation(tuple));
  }

  @Override
  public long maximum() {
    return weight == INFINITY
        ? 0
        : Math.min(INFINITY - 1, Costs.multiply(weight, measure.maximum()));
  }

  @Override
  public Optional<Minimizer> minimizer() {
    return weight == 0
        ? Optional.of(this::minimizeAddends)
        : measure.minimizer(weight).or(super::minimizer);
  }

  @Override
  public Optional<Minimizer> minimizer(long factor) {
    return weight == 0 || factor == 1
        ? minimizer()
        : measure.minimizer(Costs.multiply(weight, factor)).or(() -> super.minimizer(factor));
  }

  @Override
  public long costsOfChanges(int[] tuple, long[][] into) {
    long checks = measure.violationsOfChanges(tuple, into);
    for (long[] row : into) {
      for (int value = 0; value < row.length; value++) {
        long cost = Costs.multiply(weight, row[value]);
        row[value] =
            cost == INFINITY ? -Math.min(row[value], Costs.add(measure.maximum(), 1)) : cost;
      }
    }
    return checks;
  }

  /** Without a weight even an infinite violation is free, so only the addends count. */
  private long minimizeAddends(long[][] addends, int position, long[] minima) {
    long others = 0;
    for (int i = 0; i < arity(); i++) {
      others = Costs.addSigned(others, i == position ? 0 : Costs.min(addends[i]));
    }
    for (int value = 0; value < size(position); value++) {
      minima[value] = Costs.addSigned(others, addends[position][value]);
    }
    return 1;
  }
}
