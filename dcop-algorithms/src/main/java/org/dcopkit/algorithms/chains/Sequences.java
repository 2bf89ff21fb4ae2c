package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.dcopkit.algorithms.internal.agents.Ints;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;

/**
 * Changes a sequence of an agent's own variables at once, where hard tables tie each to the next.
 * The steps of a route are such a sequence: no step can go far alone. Dynamic programming finds its
 * best values while all else stays, with some noise by the temperature.
 */
final class Sequences {
  /** The most variables of one sequence. */
  private static final int LONGEST = 32;

  /** The noise on a value is up to so many temperatures, and even at none breaks ties. */
  private static final double NOISE = 2;

  private static final double TIE_BREAK = 0.01;

  /** A hard table with another own variable. */
  private record Link(Table table, Term term, int other, int stride, int otherStride) {}

  private final Energy energy;
  private final Domains domains;
  private final RandomGenerator random;

  /** The own variables that have links, and by local number their links. */
  private final Ints linked = new Ints();

  private final List<List<Link>> links;

  // The sequence in hand: its variables, the table before each but the first, and their rows.
  private final List<Integer> variables = new ArrayList<>();
  private final List<Link> steps = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  Sequences(Energy energy, Domains domains, RandomGenerator random) {
    this.energy = energy;
    this.domains = domains;
    this.random = random;
    links = Stream.<List<Link>>generate(ArrayList::new).limit(energy.index.count()).toList();
    for (Terms.Tie tie : energy.terms.ties) {
      Table table = tie.table();
      for (int end = 0; end < 2; end++) {
        links
            .get(tie.scope()[end])
            .add(
                new Link(
                    table,
                    tie.term(),
                    tie.scope()[1 - end],
                    table.stride(end),
                    table.stride(1 - end)));
      }
    }
    Arrays.stream(energy.index.own).filter(own -> !links.get(own).isEmpty()).forEach(linked::add);
  }

  /** The share of the own variables that are in sequences. */
  double share() {
    return (double) linked.size() / energy.index.own.length;
  }

  /** Gives a random sequence new values, and returns by how much the energy rises. */
  double change(double temperature) {
    choose();
    List<Term> tables = steps.stream().map(Link::term).toList();
    for (int place = 0; place < variables.size(); place++) {
      if (place == rows.size()) {
        rows.add(new Row(energy));
      }
      Row row = rows.get(place);
      row.takeAround(variables.get(place), domains, random);
      row.price(
          variables.get(place),
          1,
          tables.subList(Math.max(0, place - 1), Math.min(tables.size(), place + 1)));
      for (int i = 0; i < row.count; i++) {
        row.energies[i] += (NOISE * temperature + TIE_BREAK) * random.nextDouble();
        row.energies[i] += place == 0 ? 0 : reach(place, row.values[i]);
      }
      energy.checks += (long) row.count * row.count / Row.CELLS_PER_CHECK;
    }
    return retrace();
  }

  /** Walks from a random variable to an end, and takes a stretch of the way back. */
  private void choose() {
    walk(linked.get(random.nextInt(linked.size())), random.nextInt(1, LONGEST));
    walk(variables.get(variables.size() - 1), random.nextInt(2, LONGEST + 1));
  }

  private void walk(int first, int length) {
    variables.clear();
    steps.clear();
    variables.add(first);
    for (boolean goesOn = true; goesOn && variables.size() < length; ) {
      List<Link> ways = links.get(variables.get(variables.size() - 1));
      goesOn = false;
      for (int i = 0, offset = random.nextInt(ways.size()); i < ways.size() && !goesOn; i++) {
        Link way = ways.get((offset + i) % ways.size());
        goesOn = !variables.contains(way.other);
        if (goesOn) {
          variables.add(way.other);
          steps.add(way);
        }
      }
    }
  }

  /** The least energy of the places before one, if that has this value. */
  private double reach(int place, int value) {
    int best = bestBefore(place, value);
    return best < 0 ? Double.POSITIVE_INFINITY : rows.get(place - 1).energies[best];
  }

  /** The best entry of the row before a place that allows this value there, or -1. */
  private int bestBefore(int place, int value) {
    Row before = rows.get(place - 1);
    Link step = steps.get(place - 1);
    int base = step.otherStride * value;
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < before.count; i++) {
      if (step.table.at(base + step.stride * before.values[i]) != Costs.INFINITY
          && before.energies[i] < least) {
        least = before.energies[i];
        best = i;
      }
    }
    return best;
  }

  /** Takes the best values from the last place back, or none if the tables allow none. */
  private double retrace() {
    Row last = rows.get(variables.size() - 1);
    int best = 0;
    for (int i = 1; i < last.count; i++) {
      best = last.energies[i] < last.energies[best] ? i : best;
    }
    if (last.energies[best] == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double rise = 0;
    for (int place = variables.size() - 1; place >= 0; place--) {
      int variable = variables.get(place);
      int value = rows.get(place).values[best];
      rise += value == energy.values[variable] ? 0 : energy.set(variable, value);
      best = place == 0 ? best : bestBefore(place, value);
    }
    return rise;
  }
}
