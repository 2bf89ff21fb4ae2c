package org.dcopkit.formats.internal.expression.split;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.expression.eval.Context;
import org.dcopkit.formats.internal.expression.eval.Unknowns;
import org.dcopkit.formats.internal.expression.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A requirement that looks like a capacity at one time: a limit on a sum, to which each variable
 * adds its demand within one window of its values.
 *
 * @param named the indices of the variables that it names, some of which may have no window
 * @param windows by the index of the variable
 */
record Period(long capacity, List<Integer> named, Map<Integer, Window> windows) {
  /** A variable whose values are among {@code first}, {@code first + step} and so on. */
  record Start(Variable<?> variable, long first, long last, long step) {
    /** A variable's own hash would read its whole domain. */
    @Override
    public int hashCode() {
      return variable.index();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Start start && start.variable.index() == variable.index();
    }
  }

  /** The starts from {@code from} to {@code to} put a demand on the period. */
  record Window(Start start, long from, long to, long demand) {}

  /** The latest start that counts, which is the time of the period if any task can start then. */
  long time() {
    return windows.values().stream().mapToLong(Window::to).max().orElse(Long.MIN_VALUE);
  }

  /** Reads the periods of one file. */
  static final class Reader {
    private record Known(Start start, Leaves leaves) {}

    private final LookupTables tables;
    private final Map<Integer, Optional<Known>> variables = new HashMap<>();

    Reader(LookupTables tables) {
      this.tables = tables;
    }

    /** Null if it is no such requirement. */
    @Nullable Period read(Conjuncts.Conjunct conjunct, Context context) {
      if (!(conjunct.condition() instanceof Syntax.Comparison pair) || pair.steps().size() > 1) {
        return null;
      }
      String operator = conjunct.wanted() ? pair.text() : Conjuncts.OPPOSITES.get(pair.text());
      if (operator == null || !operator.matches("[<>]=?")) {
        return null;
      }
      int side = operator.startsWith("<") ? 0 : 1;
      Syntax.Step less = new Syntax.Step(pair.token().as("-"), pair.operands().get(1 - side));
      Syntax excess = new Syntax.Arithmetic(pair.operands().get(side), List.of(less));
      if (!excess.has(Reader::tellsOrder)) {
        return null;
      }
      BigDecimal room = BigDecimal.ZERO;
      List<Integer> named = new ArrayList<>();
      Map<Integer, Window> windows = new LinkedHashMap<>();
      for (Addend term : Addend.of(excess).stream().flatMap(Addend::operands).toList()) {
        List<Variable<?>> scope = Unknowns.variables(term.core());
        if (Syntax.Constant.valueOf(term.core()) instanceof Long constant) {
          room = room.subtract(term.factor().multiply(BigDecimal.valueOf(constant)));
        } else if (scope.size() == 1 && add(term, scope.get(0), context, windows)) {
          named.add(scope.get(0).index());
        } else {
          return null;
        }
      }
      long capacity = room.intValue() - (operator.endsWith("=") ? 0L : 1L);
      return capacity < 0 || room.compareTo(BigDecimal.valueOf(room.intValue())) != 0
          ? null
          : new Period(capacity, named, windows);
    }

    /** A test for one value alone is a packing, whose sums are better left as they are. */
    private static boolean tellsOrder(Syntax syntax) {
      return syntax instanceof Syntax.Step step
          && (step.text().startsWith("<") || step.text().startsWith(">") || step.token().is("in"));
    }

    /** False if the term is not zero outside one window, and a demand inside it. */
    private boolean add(
        Addend term, Variable<?> variable, Context context, Map<Integer, Window> windows) {
      Known known =
          variables.computeIfAbsent(variable.index(), unused -> of(variable, context)).orElse(null);
      Compiled compiled =
          known == null ? null : new Compiler(known.leaves, tables).compile(term.core());
      if (known == null || compiled == null || !compiled.isInteger()) {
        return false;
      }
      Start start = known.start;
      List<Runs.Run> runs =
          Runs.of(compiled.operation(), (start.last - start.first) / start.step, 3);
      if (runs == null) {
        return false;
      }
      for (Runs.Run run : runs) {
        BigDecimal demand = term.factor().multiply(BigDecimal.valueOf(run.value()));
        Window window =
            new Window(
                start,
                start.first + run.from() * start.step,
                start.first + run.to() * start.step,
                demand.intValue());
        if (demand.signum() != 0
            && (demand.signum() < 0
                || demand.compareTo(BigDecimal.valueOf(window.demand)) != 0
                || windows.put(variable.index(), window) != null)) {
          return false;
        }
      }
      return true;
    }

    private static Optional<Known> of(Variable<?> variable, Context context) {
      long[] values = context.meanings().isEmpty() ? Leaves.integers(variable, context) : null;
      Leaves leaves = values == null ? null : Leaves.ofLag(List.of(variable), context);
      if (values == null || leaves == null || !StructureFinder.neverFalls(values)) {
        return Optional.empty();
      }
      long step = Arrays.stream(values).map(value -> value - values[0]).reduce(0, Costs::gcd);
      Start start = new Start(variable, values[0], values[values.length - 1], Math.max(1, step));
      return Optional.of(new Known(start, leaves));
    }
  }
}
