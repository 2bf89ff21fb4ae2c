package org.dcopkit.formats.internal.toulbar;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.math.BigDecimal;
import java.util.List;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.format.ProblemSource;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Formula;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Domains;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Adds to a problem the functions that a WCSP or CFN file gives by keyword. */
record Keywords(ProblemSource source, ProblemBuilder builder, Limits limits, boolean maximize) {

  void add(String keyword, List<Variable<?>> scope, Parameters in) {
    if (Arithmetic.KEYWORDS.contains(keyword)) {
      Arithmetic.read(keyword, scope, in, maximize).addTo(builder, scope, limits);
      return;
    }
    if (scope.isEmpty()) {
      throw new InputException(Numbers.quote(keyword) + " needs at least one variable");
    }
    List<Domain<?>> domains = domains(scope);
    limits.claimGlobal(scope);
    Domain<?> shared = Domains.numbering(domains);
    int largest = domains.stream().mapToInt(Domain::size).max().orElseThrow();
    KeywordReader.Call call =
        new KeywordReader(scope, in, shared != null ? shared : Domain.range(0, largest - 1))
            .read(keyword);
    GlobalConstraint constraint = source.global(call.name());
    BigDecimal weight = call.weight();
    if (shared != null || call.name().equals("linear")) {
      builder.global(
          constraint,
          call.scope(),
          weight == null ? (Number) Double.POSITIVE_INFINITY : weight,
          call.parameters());
    } else if (keyword.equals("alldiff") || keyword.equals("gcc")) {
      throw new InputException(
          keyword + " may mean names or indices here: list its variables' values in one order");
    } else {
      builder.warn(
          keyword
              + " compares indices, and its variables name theirs differently, so it has no propagator");
      List<Domain<?>> indices =
          call.scope().stream().<Domain<?>>map(v -> Domain.range(0, v.size() - 1)).toList();
      Measure measure =
          constraint.measure(indices, Options.of(constraint.options(), call.parameters()));
      builder.formula(call.scope(), new OnIndices(measure, weight, maximize));
    }
  }

  private static List<Domain<?>> domains(List<Variable<?>> scope) {
    return scope.stream().<Domain<?>>map(Variable::domain).toList();
  }

  /** A measure over indices as a plain formula, since a global constraint would compare names. */
  private record OnIndices(Measure measure, @Nullable BigDecimal weight, boolean maximize)
      implements Formula {
    @Override
    public long units(int[] tuple) {
      long violation = measure.violation(tuple);
      return violation == INFINITY || (violation > 0 && weight == null)
          ? INFINITY
          : amount(violation);
    }

    @Override
    public long least() {
      return Math.min(0, amount(measure.maximum()));
    }

    @Override
    public long most() {
      return Math.max(0, amount(measure.maximum()));
    }

    @Override
    public int decimals() {
      return weight == null ? 0 : Math.max(0, weight.scale());
    }

    private long amount(long violation) {
      long unit =
          weight == null
              ? 0
              : weight.movePointRight(decimals()).min(BigDecimal.valueOf(INFINITY)).longValue();
      long size = Math.min(INFINITY - 1, Costs.multiply(unit, violation));
      return maximize ? -size : size;
    }
  }
}
