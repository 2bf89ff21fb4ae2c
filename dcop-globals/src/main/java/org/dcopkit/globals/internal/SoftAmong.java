package org.dcopkit.globals.internal;

import com.google.auto.service.AutoService;
import java.util.List;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;

/**
 * From {@code min} to {@code max} variables should take one of some values; the violation is the
 * number too few or too many.
 */
@AutoService(GlobalConstraint.class)
public final class SoftAmong implements GlobalConstraint {
  private static final Option<List<Object>> VALUES =
      Parameters.list(
          "values", "a list of values", null, "the values to count", Parameters::scalar);
  private static final Option<Integer> MIN =
      Parameters.count("min", "the fewest variables to take one of them");
  private static final Option<Integer> MAX =
      Parameters.count("max", "the most variables to take one of them");

  @Override
  public String name() {
    return "soft-among";
  }

  @Override
  public String description() {
    return "from `min` to `max` variables take one of the values";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VALUES, MIN, MAX);
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    Parameters.requireOrdered(parameters.get(MIN), parameters.get(MAX));
    Symbols symbols = new Symbols(domains);
    return new Occurrences(
        symbols, symbols.setOf(parameters.get(VALUES)), parameters.get(MIN), parameters.get(MAX));
  }
}
