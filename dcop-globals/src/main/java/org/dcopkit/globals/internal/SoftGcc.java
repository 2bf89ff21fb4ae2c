package org.dcopkit.globals.internal;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;
import org.dcopkit.globals.Violation;

/**
 * Each listed value should be taken a bounded number of times. Under {@code dec} the violation is
 * the weighted sum of all shortages and excesses; under {@code var} it is the greater of the total
 * shortage and the total excess (van Hoeve, Pesant and Rousseau).
 */
@AutoService(GlobalConstraint.class)
public final class SoftGcc implements GlobalConstraint {
  private static final Option<Object> VALUE = Parameters.value("value", "the value");
  private static final Option<Integer> MIN = Parameters.count("min", "its fewest uses");
  private static final Option<Integer> MAX = Parameters.count("max", "its most uses");
  private static final Option<Long> SHORTAGE = Option.count("shortage", 1, 0, "per use too few");
  private static final Option<Long> EXCESS = Option.count("excess", 1, 0, "per use too many");

  private static final Option<Violation> MEASURE =
      Option.choice(
          "measure", Violation.DEC, "count variables to change, or shortages and excesses");
  private static final Option<List<Options>> BOUNDS =
      Parameters.list(
          "bounds",
          "a list of {value, min, max, shortage?, excess?}",
          null,
          "how often to take each value; unlisted values are free",
          SoftGcc::fields);

  @Override
  public String name() {
    return "soft-gcc";
  }

  @Override
  public String description() {
    return "each listed value is taken between its min and its max times";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MEASURE, BOUNDS);
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    Symbols symbols = new Symbols(domains);
    boolean summed = parameters.get(MEASURE) == Violation.DEC;
    Set<Object> seen = new HashSet<>();
    List<Cardinality.Quota> quotas = new ArrayList<>();
    for (Options bound : parameters.get(BOUNDS)) {
      Object value = bound.get(VALUE);
      int symbol = symbols.of(value);
      if (!seen.add(symbol == Symbols.NONE ? List.of(value) : symbol)) {
        throw new InputException("'bounds' lists the value '" + value + "' twice");
      }
      Parameters.requireOrdered(bound.get(MIN), bound.get(MAX));
      Band band = new Band(bound.get(MIN), bound.get(MAX), bound.get(SHORTAGE), bound.get(EXCESS));
      if (!summed && (band.shortage() != 1 || band.excess() != 1)) {
        throw new InputException("'shortage' and 'excess' need the measure dec");
      }
      quotas.add(new Cardinality.Quota(symbol, band));
    }
    Cardinality measure = new Cardinality(symbols, quotas, summed);
    if (measure.maximum() > Costs.MAX_TOTAL) {
      throw new InputException("the shortages and excesses of soft-gcc can add up to over 2^61");
    }
    return measure;
  }

  private static Options fields(Object given) {
    if (!(given instanceof Map<?, ?> map)) {
      throw new IllegalArgumentException();
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    map.forEach((key, value) -> fields.put(String.valueOf(key), value));
    try {
      return Options.of(List.of(VALUE, MIN, MAX, SHORTAGE, EXCESS), fields);
    } catch (InputException e) {
      throw new InputException("in the bound " + given + ", " + e.reason());
    }
  }
}
