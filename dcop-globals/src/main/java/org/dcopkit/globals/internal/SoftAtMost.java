package org.dcopkit.globals.internal;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.List;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;

/**
 * At most {@code limit} variables should take a value; the violation is the number beyond that
 * (Bessiere, Gutierrez and Meseguer, "Including Soft Global Constraints in DCOPs", CP 2012).
 */
@AutoService(GlobalConstraint.class)
public final class SoftAtMost implements GlobalConstraint {
  private static final Option<Object> VALUE = Parameters.value("value", "the value to count");
  private static final Option<Integer> LIMIT =
      Parameters.count("limit", "the most variables to take it");

  @Override
  public String name() {
    return "soft-atmost";
  }

  @Override
  public String description() {
    return "at most `limit` variables take the value";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VALUE, LIMIT);
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    Symbols symbols = new Symbols(domains);
    BitSet counted = symbols.setOf(List.of(parameters.get(VALUE)));
    if (counted.isEmpty()) {
      throw new InputException(
          "no variable in the scope of soft-atmost has the value '" + parameters.get(VALUE) + "'");
    }
    return new Occurrences(symbols, counted, 0, parameters.get(LIMIT));
  }
}
