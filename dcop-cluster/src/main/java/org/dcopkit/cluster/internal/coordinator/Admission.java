package org.dcopkit.cluster.internal.coordinator;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dcopkit.cluster.internal.protocol.Names;
import org.dcopkit.cluster.internal.protocol.PluginSignatures;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.NetworkSettings;

/** Decides which nodes are let in, and remembers why others were not. */
final class Admission {
  private static final int MOST_REFUSALS = 10;

  private final NetworkSettings network;
  private final PartySource source;
  private final List<String> plugins;
  private final Map<Address, AdmittedParty> members = new LinkedHashMap<>();
  private final Map<String, AdmittedParty> byPlace = new HashMap<>();
  private final Set<String> refusals = new LinkedHashSet<>();
  private boolean sawOtherPlugins;

  Admission(NetworkSettings network, PartySource source, List<String> plugins) {
    this.network = network;
    this.source = source;
    this.plugins = plugins;
  }

  /** A welcome or a refusal. A node that asks twice gets the same answer. */
  Signal answer(Signal.JoinRequest request, Consumer<AdmittedParty> onArrival) {
    Optional<String> objection = objection(request);
    List<String> places = List.copyOf(request.files().keySet());
    if (objection.isPresent()) {
      note("node " + Names.some(places) + ": " + objection.get());
      return new Signal.Refusal(objection.get());
    }
    AdmittedParty member = members.get(request.address());
    if (member == null) {
      member = new AdmittedParty(members.size() + 1, request.address(), places);
      members.put(member.address(), member);
      for (String place : places) {
        byPlace.put(place, member);
      }
      onArrival.accept(member);
    }
    return new Signal.Welcome(member.peer());
  }

  void note(String refusal) {
    if (refusals.size() < MOST_REFUSALS) {
      refusals.add("turned away: " + refusal);
    }
  }

  List<String> refusals() {
    return List.copyOf(refusals);
  }

  /** By their numbers. */
  List<AdmittedParty> members() {
    return List.copyOf(members.values());
  }

  Optional<AdmittedParty> at(Address address) {
    return Optional.ofNullable(members.get(address));
  }

  AdmittedParty in(String place) {
    return requireNonNull(byPlace.get(place));
  }

  /** Whether a node with the right files was turned away for its plugins. */
  boolean sawOtherPlugins() {
    return sawOtherPlugins;
  }

  boolean isFull() {
    return byPlace.size() == source.places().size();
  }

  List<String> missing() {
    return source.places().keySet().stream().filter(p -> !byPlace.containsKey(p)).toList();
  }

  private Optional<String> objection(Signal.JoinRequest request) {
    if (!network.allows(request.address())) {
      return Optional.of("its address is not loopback, which needs mutual TLS");
    }
    if (!request.problem().equals(source.problem()) || request.files().isEmpty()) {
      return Optional.of("its files belong to a different problem");
    }
    for (Map.Entry<String, String> file : request.files().entrySet()) {
      if (!file.getValue().equals(source.places().get(file.getKey()))) {
        return Optional.of(
            "the file of " + file.getKey() + " was changed, or comes from another split");
      }
      AdmittedParty holder = byPlace.get(file.getKey());
      if (holder != null && !holder.address().equals(request.address())) {
        return Optional.of(file.getKey() + " is already here, at " + holder.address());
      }
    }
    Optional<String> difference = PluginSignatures.difference(plugins, request.plugins());
    sawOtherPlugins |= difference.isPresent();
    return difference;
  }
}
