package org.dcopkit.formats.internal.toulbar;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;

/** Reads a WCSP file in one pass. */
final class WcspReader {
  private record Shared(CostGrid grid, long usual) {}

  private final Words words;
  private final ProblemBuilder builder;
  private final Limits limits = new Limits();
  private final List<Variable<?>> variables = new ArrayList<>();
  private final List<Shared> shared = new ArrayList<>();
  private long top;

  WcspReader(Words words) throws IOException {
    this.words = words;
    builder = Problem.builder(words.next("the name"));
  }

  Problem read() throws IOException {
    int count = words.integer("the number of variables", 0, Integer.MAX_VALUE);
    words.whole("the largest domain size", 0, INFINITY);
    long functions = words.whole("the number of cost functions", 0, INFINITY);
    top = words.whole("the upper bound", 0, INFINITY);
    builder.forbidFrom(top);
    Map<Integer, Domain<Integer>> domains = new HashMap<>();
    for (int i = 0; i < count; i++) {
      // A negative size asks toulbar2 for an interval, which holds the same values.
      int size = Math.abs(words.integer("a domain size", -Integer.MAX_VALUE, Integer.MAX_VALUE));
      variables.add(
          builder.variable("x" + i, domains.computeIfAbsent(size, n -> Domain.range(0, n - 1))));
    }
    for (long i = 0; i < functions; i++) {
      function();
    }
    if (words.hasNext()) {
      throw new InputException(
          "the header promises %d cost functions, but %s follows them"
              .formatted(functions, Numbers.quote(words.next("a word"))));
    }
    return builder.build();
  }

  private void function() throws IOException {
    int arity = words.integer("an arity", -variables.size(), variables.size());
    List<Variable<?>> scope = new ArrayList<>();
    for (int i = 0; i < Math.abs(arity); i++) {
      scope.add(variables.get(words.integer("a variable index", 0, variables.size() - 1)));
    }
    long usual = words.whole("a default cost", -1, INFINITY);
    if (usual < 0) {
      throw new InputException("the keyword '" + words.next("a keyword") + "' is not supported");
    }
    long listed = words.whole("a number of tuples", -INFINITY, INFINITY);
    CostGrid grid = listed < 0 ? reuse(-listed, usual, scope.size()) : table(scope, usual, listed);
    if (arity < 0) {
      shared.add(new Shared(grid, usual));
    }
    builder.table(scope, grid);
  }

  private CostGrid reuse(long number, long usual, int arity) {
    if (number > shared.size()) {
      throw new InputException("shared table " + number + " is not defined before this line");
    }
    Shared table = shared.get((int) number - 1);
    // Up to arity 3 toulbar2 shares the whole table, and real files rely on it.
    if (arity > 3 && Math.min(top, table.usual) != Math.min(top, usual)) {
      throw new InputException(
          "the default cost " + usual + " differs from the shared table's, " + table.usual);
    }
    return table.grid;
  }

  private CostGrid table(List<Variable<?>> scope, long usual, long listed) throws IOException {
    int[] sizes = scope.stream().mapToInt(Variable::size).toArray();
    CostGrid grid = limits.grid(sizes, listed);
    if (usual >= top) {
      grid.forbidByDefault();
    } else if (usual > 0) {
      grid.setDefault(BigDecimal.valueOf(usual));
    }
    int[] tuple = new int[sizes.length];
    for (long row = 0; row < listed; row++) {
      for (int i = 0; i < tuple.length; i++) {
        tuple[i] = words.integer("a value index", 0, sizes[i] - 1);
      }
      long cost = words.whole("a cost", 0, INFINITY);
      if (cost >= top) {
        grid.forbid(tuple);
      } else {
        grid.set(tuple, cost);
      }
    }
    return grid;
  }
}
