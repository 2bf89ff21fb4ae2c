package org.dcopkit.globals.internal;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.dcopkit.api.Option;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Measure;

/**
 * The values, in the order of the scope, should spell a word that an automaton accepts. The
 * violation is the fewest values to replace, and infinite if no word of that length is accepted
 * (van Hoeve, Pesant and Rousseau). The automaton need not be deterministic.
 */
@AutoService(GlobalConstraint.class)
public final class SoftRegular implements GlobalConstraint {
  private record Transition(int from, Object value, int to) {}

  private enum Distance {
    VAR
  }

  private static final Option<List<Integer>> START = states("start", "the initial states");
  private static final Option<List<Integer>> ACCEPT = states("accept", "the final states");
  private static final Option<List<Transition>> TRANSITIONS =
      Parameters.list(
          "transitions",
          "a list of [from, value, to], whose states are integers from 0",
          null,
          "the moves of the automaton",
          SoftRegular::transition);
  private static final Option<Distance> MEASURE =
      Option.choice("measure", Distance.VAR, "count variables to change");

  @Override
  public String name() {
    return "soft-regular";
  }

  @Override
  public String description() {
    return "the values spell a word that an automaton accepts";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(START, ACCEPT, TRANSITIONS, MEASURE);
  }

  @Override
  public Measure measure(List<Domain<?>> domains, Options parameters) {
    Symbols symbols = new Symbols(domains);
    Map<Integer, Integer> numbers = new HashMap<>();
    IntUnaryOperator dense = state -> numbers.computeIfAbsent(state, unused -> numbers.size());
    int[] start = parameters.get(START).stream().mapToInt(dense::applyAsInt).distinct().toArray();
    BitSet accept = new BitSet();
    parameters.get(ACCEPT).forEach(state -> accept.set(dense.applyAsInt(state)));
    List<Replacements.Edge> edges = new ArrayList<>();
    for (Transition given : parameters.get(TRANSITIONS)) {
      edges.add(
          new Replacements.Edge(
              dense.applyAsInt(given.from),
              given.value,
              symbols.of(given.value),
              dense.applyAsInt(given.to)));
    }
    return new Replacements(domains, symbols, numbers.size(), start, accept, edges);
  }

  private static Option<List<Integer>> states(String name, String description) {
    return Parameters.list(
        name, "a list of integers from 0", null, description, Parameters::natural);
  }

  private static Transition transition(Object given) {
    List<Object> parts = Parameters.items(given);
    if (parts.size() != 3) {
      throw new IllegalArgumentException();
    }
    return new Transition(
        Parameters.natural(parts.get(0)),
        Parameters.scalar(parts.get(1)),
        Parameters.natural(parts.get(2)));
  }
}
