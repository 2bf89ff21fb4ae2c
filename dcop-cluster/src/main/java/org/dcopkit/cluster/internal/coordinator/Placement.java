package org.dcopkit.cluster.internal.coordinator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Variable;
import org.dcopkit.cluster.internal.files.Outline;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.cluster.internal.protocol.Signal;

/** Which party hosts and prices what, under one numbering of the parties. */
final class Placement {
  final List<AdmittedParty> parties;
  final int[] partyOfAgent;

  /** By party; empty if the coordinator has the costs and prices by itself. */
  final List<PricingShare> shares;

  private final Problem problem;

  /** By party, the variables that its files name; empty if it has none. */
  private final List<BitSet> named;

  Placement(Problem problem, List<AdmittedParty> parties, PartySource source) {
    this.problem = problem;
    this.parties = parties;
    Map<String, Integer> partyOfPlace = new HashMap<>();
    for (int party = 0; party < parties.size(); party++) {
      for (String place : parties.get(party).places()) {
        partyOfPlace.put(place, party);
      }
    }
    partyOfAgent =
        source.placesOf(problem.agents()).stream()
            .mapToInt(place -> requireNonNull(partyOfPlace.get(place)))
            .toArray();
    shares =
        source.keepsCosts() ? PricingShare.of(problem, partyOfAgent, parties.size()) : List.of();
    named = source.keepsCosts() ? namedVariables() : List.of();
  }

  /** A party's own values in a solution, and those of the others that its files name. */
  Signal.Solution solutionFor(AdmittedParty party, int number, int[] assignment) {
    Set<String> agents = Set.copyOf(party.places());
    // After a loss it may be another process, and may even host the agents of several.
    BitSet known = new BitSet();
    for (int old = 0; old < parties.size(); old++) {
      if (!Collections.disjoint(agents, parties.get(old).places())) {
        known.or(named.get(old));
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (Variable<?> variable : problem.variables()) {
      int index = assignment[variable.index()];
      boolean isOwn = agents.contains(variable.agent());
      if (isOwn) {
        values.put(variable.name(), variable.domain().value(index));
      }
      if (isOwn || known.get(variable.index())) {
        indices.put(variable.name(), index);
      }
    }
    return new Signal.Solution(number, values, indices);
  }

  private List<BitSet> namedVariables() {
    int[] partyOf = partyOfVariable();
    List<BitSet> all = Stream.generate(BitSet::new).limit(parties.size()).toList();
    BiConsumer<int[], int[]> tell =
        (knowers, scope) ->
            Arrays.stream(knowers)
                .map(variable -> partyOf[variable])
                .distinct()
                .forEach(party -> Arrays.stream(scope).forEach(all.get(party)::set));
    for (int f = 0; f < problem.functions().size(); f++) {
      tell.accept(PartyCosts.knowers(problem, f), problem.functions().get(f).scope());
    }
    problem.budgets().forEach(budget -> tell.accept(PartyCosts.knowers(budget), budget.scope()));
    for (int party = 0; party < parties.size(); party++) {
      Outline part = parties.get(party).part();
      if (part != null) {
        Set<String> declared =
            part.variables().stream().map(Outline.VariableEntry::name).collect(Collectors.toSet());
        problem.variables().stream()
            .filter(one -> declared.contains(one.name()))
            .mapToInt(Variable::index)
            .forEach(all.get(party)::set);
      }
    }
    return all;
  }

  private int[] partyOfVariable() {
    return Arrays.stream(PartyCosts.agentOf(problem)).map(agent -> partyOfAgent[agent]).toArray();
  }

  /** By party, the costs that its agents may see. */
  List<PartyCosts> dealCosts() {
    return PartyCosts.deal(problem, partyOfVariable(), parties.size());
  }
}
