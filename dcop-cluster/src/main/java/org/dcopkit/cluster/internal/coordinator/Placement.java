package org.dcopkit.cluster.internal.coordinator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dcopkit.api.model.Problem;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.protocol.PricingShare;

/** Which party hosts and prices what, under one numbering of the parties. */
final class Placement {
  final List<AdmittedParty> parties;
  final int[] partyOfAgent;

  /** By party; empty if the coordinator has the costs and prices by itself. */
  final List<PricingShare> shares;

  private final Problem problem;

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
  }

  /** By party, the costs that its agents may see. */
  List<PartyCosts> dealCosts() {
    int[] partyOfVariable =
        Arrays.stream(PartyCosts.agentOf(problem)).map(agent -> partyOfAgent[agent]).toArray();
    return PartyCosts.deal(problem, partyOfVariable, parties.size());
  }
}
