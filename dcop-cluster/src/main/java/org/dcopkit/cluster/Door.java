package org.dcopkit.cluster;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which nodes are let in, and remembers why others were not. */
final class Door {
  private static final int MOST_REFUSALS = 10;

  private final Network network;
  private final Staffing staffing;
  private final List<String> plugins;
  private final Map<Address, Member> members = new LinkedHashMap<>();
  private final Map<String, Member> byPlace = new HashMap<>();
  private final Set<String> refusals = new LinkedHashSet<>();
  private boolean sawOtherPlugins;

  Door(Network network, Staffing staffing, List<String> plugins) {
    this.network = network;
    this.staffing = staffing;
    this.plugins = plugins;
  }

  /** A welcome or a refusal. A node that asks twice gets the same answer. */
  Signal answer(Signal.Hello hello, Consumer<Member> onArrival) {
    Optional<String> objection = objection(hello);
    List<String> places = List.copyOf(hello.files().keySet());
    if (objection.isPresent()) {
      note("node " + Member.some(places) + ": " + objection.get());
      return new Signal.Refusal(objection.get());
    }
    Member member = members.get(hello.address());
    if (member == null) {
      member = new Member(members.size() + 1, hello.address(), places);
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
  List<Member> members() {
    return List.copyOf(members.values());
  }

  Optional<Member> at(Address address) {
    return Optional.ofNullable(members.get(address));
  }

  Member in(String place) {
    return requireNonNull(byPlace.get(place));
  }

  /** Whether a node with the right files was turned away for its plugins. */
  boolean sawOtherPlugins() {
    return sawOtherPlugins;
  }

  boolean isFull() {
    return byPlace.size() == staffing.places().size();
  }

  List<String> vacancies() {
    return staffing.places().keySet().stream().filter(p -> !byPlace.containsKey(p)).toList();
  }

  private Optional<String> objection(Signal.Hello hello) {
    if (!network.allows(hello.address())) {
      return Optional.of("its address is not loopback, which needs mutual TLS");
    }
    if (!hello.problem().equals(staffing.problem()) || hello.files().isEmpty()) {
      return Optional.of("its files belong to a different problem");
    }
    for (Map.Entry<String, String> file : hello.files().entrySet()) {
      if (!file.getValue().equals(staffing.places().get(file.getKey()))) {
        return Optional.of(
            "the file of " + file.getKey() + " was changed, or comes from another split");
      }
      Member holder = byPlace.get(file.getKey());
      if (holder != null && !holder.address().equals(hello.address())) {
        return Optional.of(file.getKey() + " is already here, at " + holder.address());
      }
    }
    Optional<String> difference = PluginSet.difference(plugins, hello.plugins());
    sawOtherPlugins |= difference.isPresent();
    return difference;
  }
}
