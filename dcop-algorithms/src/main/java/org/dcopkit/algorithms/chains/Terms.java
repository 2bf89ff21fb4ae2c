package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Packing;
import org.dcopkit.api.model.Precedence;
import org.dcopkit.api.model.Structure;
import org.dcopkit.api.model.Sums;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Tasks;

/** An agent's functions as terms, at the values that it begins from. */
final class Terms {
  /** A hard table of two own variables, its term, and their local numbers. */
  record Tie(Table table, Term term, int[] scope) {}

  final List<Tie> ties = new ArrayList<>();
  final List<Term> all = new ArrayList<>();

  /** Those that this agent adds to the total; over all agents, each is there once. */
  final List<Term> counted = new ArrayList<>();

  /** By local number. */
  final Incidence[] incidences;

  /**
   * For each own variable, the terms that it shares with other own variables; if there are none,
   * those that it shares with any.
   */
  final Term[][] shared;

  private final List<List<Term>> joined;
  private final LocalIndex index;
  private final int[] values;
  private final List<List<Record>> places;

  Terms(LocalView view, NodeContext context, LocalIndex index, int[] values) {
    this.index = index;
    this.values = values;
    places = Stream.<List<Record>>generate(ArrayList::new).limit(index.count()).toList();
    joined = Stream.<List<Term>>generate(ArrayList::new).limit(index.count()).toList();
    Set<CostFunction> own = LocalIndex.counted(view);
    for (CostFunction function : view.functions()) {
      List<? extends Term> terms = of(function);
      terms.forEach(term -> term.cost = term.evaluate());
      all.addAll(terms);
      if (function instanceof Table table && table.arity() == 2 && table.maximum() == 0) {
        tie(table, terms);
      }
      if (function.arity() > 1 && !terms.isEmpty()) {
        Term.Members members = terms.get(0).members;
        Arrays.stream(members.own())
            .forEach(i -> joined.get(members.variables()[i]).add(terms.get(0)));
      }
      counted.addAll(own.contains(function) ? terms : List.of());
      context.countChecks((long) function.arity() * function.size(0));
    }
    shared = joined.stream().map(Terms::closest).toArray(Term[][]::new);
    incidences = new Incidence[index.count()];
    Arrays.setAll(incidences, local -> new Incidence(places.get(local), index.sizes[local]));
  }

  private void tie(Table table, List<? extends Term> terms) {
    int[] scope = index.of(table);
    if (terms.size() == 1 && Arrays.stream(scope).allMatch(index::isOwn)) {
      ties.add(new Tie(table, terms.get(0), scope));
    }
  }

  private List<? extends Term> of(CostFunction function) {
    int[] scope = index.of(function);
    Structure form = function.structure().orElse(null);
    if (form instanceof Sums sums && sums.sums().size() == 1) {
      return List.of(summed(scope, sums, function.maximum()));
    } else if (form instanceof Packing packing && function.maximum() == 0) {
      return bins(scope, packing);
    }
    // A table does not tell by how much two tasks are at odds.
    boolean hasSize = form instanceof Precedence || (form instanceof Tasks tasks && isLong(tasks));
    return List.of(
        function instanceof Table table && !hasSize
            ? stored(scope, table)
            : tracked(scope, function));
  }

  private Term stored(int[] scope, Table table) {
    Term.Stored term = new Term.Stored(members(scope), table);
    for (int i = 0; i < scope.length; i++) {
      places.get(scope[i]).add(new Incidence.InTable(term, term.strides[i]));
      term.sum += (long) term.strides[i] * values[scope[i]];
    }
    return term;
  }

  private Term summed(int[] scope, Sums form, long maximum) {
    Sums.Sum sum = form.sums().get(0);
    int[] variables = Arrays.stream(sum.positions()).map(position -> scope[position]).toArray();
    Term.Summed term = new Term.Summed(members(variables), form, maximum);
    for (int i = 0; i < variables.length; i++) {
      places.get(variables[i]).add(new Incidence.InSum(term, sum.terms()[i]));
      term.sum += sum.terms()[i][values[variables[i]]];
    }
    return term;
  }

  private List<Term> bins(int[] scope, Packing packing) {
    Term.Members members = members(Arrays.copyOf(scope, packing.bins().length));
    Term.Bin[] bins = new Term.Bin[packing.capacities().length];
    Arrays.setAll(bins, bin -> new Term.Bin(members, packing, bin));
    for (int i = 0; i < packing.bins().length; i++) {
      places
          .get(scope[i])
          .add(new Incidence.InPacking(bins, packing.bins()[i], packing.loads()[i]));
      bins[packing.bins()[i][values[scope[i]]]].sum += packing.loads()[i][values[scope[i]]];
    }
    return List.of(bins);
  }

  private Term tracked(int[] scope, CostFunction function) {
    int[] tuple = Arrays.stream(scope).map(local -> values[local]).toArray();
    Term.Tracked term =
        new Term.Tracked(members(scope), function.tracker(tuple), function.maximum());
    for (int i = 0; i < scope.length; i++) {
      places.get(scope[i]).add(new Incidence.InTracker(term, i));
    }
    return term;
  }

  private Term.Members members(int[] variables) {
    int[] own =
        IntStream.range(0, variables.length).filter(i -> index.isOwn(variables[i])).toArray();
    return new Term.Members(variables, own);
  }

  private static Term[] closest(List<Term> terms) {
    Term[] own = terms.stream().filter(term -> term.members.own().length > 1).toArray(Term[]::new);
    return own.length > 0 ? own : terms.toArray(Term[]::new);
  }

  private static boolean isLong(Tasks tasks) {
    return IntStream.range(0, tasks.count()).anyMatch(task -> tasks.duration(task) > 1);
  }
}
