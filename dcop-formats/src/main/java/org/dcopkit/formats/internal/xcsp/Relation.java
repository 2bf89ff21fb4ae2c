package org.dcopkit.formats.internal.xcsp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.CostGrid;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;
import org.dcopkit.formats.internal.Same;

/**
 * The tuples of a relation, taken piece by piece as the parser meets them. They are kept as
 * numbers, because only a constraint says which domains they are to be read against.
 */
final class Relation {
  private static final int INFINITE = Integer.MIN_VALUE;

  /** A generator prints 0.9 in a tuple for the 0.9000000000000001 of its domain. */
  private static final double TOLERANCE = 1e-12;

  private final Element element;
  private final Limits limits;
  private final Conformance conformance;
  private final String semantics;
  private final int arity;
  private final StringBuilder word = new StringBuilder();
  private final List<BigDecimal> numbers = new ArrayList<>();
  private Map<String, Integer> known = new HashMap<>();
  private final Map<Object, CostGrid> grids = new HashMap<>();

  /**
   * For each tuple its values, then its cost: a natural number, or the complement of an index into
   * {@link #numbers}.
   */
  private int[] rows = new int[16];

  /** The tuples that lie inside the domains of some scope. */
  private final BitSet used = new BitSet();

  private int size;
  private int filled;
  private int cost;
  private int count;

  Relation(Element element, Limits limits, Conformance conformance) {
    this.element = element;
    this.conformance = conformance;
    this.limits = limits;
    semantics = element.required("semantics");
    List<String> kinds = List.of("soft", "supports", "conflicts");
    if (!kinds.contains(semantics)) {
      throw InputException.unknown("semantics", semantics, kinds);
    }
    arity = (int) Numbers.whole(element.required("arity"), "'arity'", 0, Domain.MAX_SIZE);
    cost = semantics.equals("conflicts") ? INFINITE : 0;
  }

  void take(char[] text, int start, int length) {
    for (int i = start; i < start + length; i++) {
      char c = text[i];
      if (c == ':') {
        endWord();
        if (filled != 1 || !semantics.equals("soft")) {
          throw new InputException("a ':' must follow the cost of a tuple, in a soft relation");
        }
        cost = rows[--size];
        filled = 0;
      } else if (c == '|') {
        finishTuple();
      } else if (c <= ' ') {
        endWord();
      } else if (word.append(c).length() > Limits.WORD) {
        throw new InputException("a word passes the limit of " + Limits.WORD + " characters");
      }
    }
  }

  void finish() {
    finishTuple();
    rows = Arrays.copyOf(rows, size);
    known = Map.of();
    conformance.count(element, "nbTuples", count);
  }

  /** Warns of a tuple that lies outside the domains of every constraint that uses the relation. */
  void warnOfUnusedTuple() {
    int unused = used.nextClearBit(0);
    if (!grids.isEmpty() && unused < count) {
      String tuple =
          Arrays.stream(rows, unused * (arity + 1), unused * (arity + 1) + arity)
              .mapToObj(value -> value >= 0 ? "" + value : numbers.get(~value).toString())
              .collect(Collectors.joining(" "));
      conformance.warn(
          "tuple",
          element,
          "the tuple %s of relation '%s' is outside the domains, so it is skipped; correct it or the domains"
              .formatted(Numbers.quote(tuple), element.required("name")));
    }
  }

  /** The table over the distinct variables of a scope, which may name one several times. */
  CostGrid table(List<Variable<?>> scope, List<Variable<?>> distinct) {
    if (scope.size() != arity) {
      throw new InputException(
          "relation '%s' has arity %d, but the scope has %d variables"
              .formatted(element.required("name"), arity, scope.size()));
    }
    int[] positions = scope.stream().mapToInt(distinct::indexOf).toArray();
    List<Object> shape = new ArrayList<>(List.of(Arrays.toString(positions)));
    distinct.forEach(variable -> shape.add(new Same(variable.domain())));
    return grids.computeIfAbsent(shape, key -> fill(distinct, positions));
  }

  private CostGrid fill(List<Variable<?>> scope, int[] positions) {
    CostGrid grid = limits.grid(scope.stream().mapToInt(Variable::size).toArray(), count);
    String usual =
        semantics.equals("soft")
            ? element.optional("defaultCost")
            : semantics.equals("conflicts") ? "0" : "";
    if (usual.isEmpty() || Numbers.isInfinite(usual)) {
      grid.forbidByDefault();
    } else {
      grid.setDefault(Numbers.require(usual, "the 'defaultCost' of line " + element.line()));
    }
    int[] tuple = new int[scope.size()];
    for (int row = 0; row < size; row += arity + 1) {
      Arrays.fill(tuple, -1);
      boolean inside = true;
      boolean agrees = true;
      for (int i = 0; i < arity && inside; i++) {
        int position = positions[i];
        int value = rows[row + i];
        Domain<?> domain = scope.get(position).domain();
        int index = value >= 0 ? domain.indexOf(value) : indexOf(numbers.get(~value), domain);
        inside = index >= 0;
        agrees &= tuple[position] < 0 || tuple[position] == index;
        tuple[position] = index;
      }
      if (inside) {
        used.set(row / (arity + 1));
      }
      if (inside && agrees) {
        set(grid, tuple, rows[row + arity]);
      }
    }
    return grid;
  }

  private void set(CostGrid grid, int[] tuple, int amount) {
    if (amount == INFINITE) {
      grid.forbid(tuple);
    } else if (amount >= 0) {
      grid.set(tuple, amount);
    } else {
      grid.set(tuple, numbers.get(~amount));
    }
  }

  private static int indexOf(BigDecimal value, Domain<?> domain) {
    int index = domain.indexOf(value);
    for (int i = 0; index < 0 && value.scale() > 0 && i < domain.size(); i++) {
      if (domain.value(i) instanceof BigDecimal near
          && Math.abs(near.doubleValue() - value.doubleValue())
              <= TOLERANCE * Math.abs(value.doubleValue())) {
        index = i;
      }
    }
    return index;
  }

  private void endWord() {
    if (word.length() > 0) {
      push(encoded());
      filled++;
      word.setLength(0);
    }
  }

  private void finishTuple() {
    endWord();
    if (filled == 0) {
      return;
    } else if (filled != arity) {
      throw new InputException("a tuple of " + filled + " values in a relation of arity " + arity);
    }
    for (int i = size - filled; i < size; i++) {
      if (rows[i] == INFINITE) {
        throw new InputException("a value of a tuple cannot be infinite");
      }
    }
    push(cost);
    count++;
    filled = 0;
  }

  private int encoded() {
    int natural = word.length() > 9 ? -1 : 0;
    for (int i = 0; i < word.length() && natural >= 0; i++) {
      char c = word.charAt(i);
      natural = c >= '0' && c <= '9' ? 10 * natural + (c - '0') : -1;
    }
    return natural >= 0 ? natural : known.computeIfAbsent(word.toString(), this::keep);
  }

  private int keep(String text) {
    if (Numbers.isInfinite(text)) {
      return INFINITE;
    }
    limits.claim(2);
    numbers.add(Numbers.require(text, "a value or cost"));
    return ~(numbers.size() - 1);
  }

  private void push(int entry) {
    if (size == rows.length) {
      limits.claim(size / 12);
      rows = Arrays.copyOf(rows, size + size / 2);
    }
    rows[size++] = entry;
  }
}
