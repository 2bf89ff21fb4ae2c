package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.dcopkit.algorithms.chains.ChainMessage.Chain;
import org.dcopkit.algorithms.chains.ChainMessage.Chains;
import org.dcopkit.algorithms.chains.ChainMessage.Changes;
import org.dcopkit.algorithms.chains.ChainMessage.Claim;
import org.dcopkit.algorithms.chains.ChainMessage.Claims;
import org.dcopkit.algorithms.chains.ChainMessage.Plan;
import org.dcopkit.algorithms.chains.ChainMessage.Vetoes;
import org.dcopkit.algorithms.internal.agents.Ints;
import org.dcopkit.algorithms.internal.agents.LocalIndex;
import org.dcopkit.api.agent.Inbox;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;

/**
 * One agent's way from trial moves to agreed ones. Chains travel for up to {@code reach} hops, and
 * the accepted ones return along their routes in as many. Then each agent tells its neighbours the
 * claims that it has a part in, and the other agents of those claims which of them it refuses.
 */
final class Round {
  private static final Chains NO_CHAINS = new Chains(List.of(), List.of());

  /** By the number of hops, the moves that ended here, were made and changed the energy. */
  final int[] made = new int[Reach.LONGEST + 1];

  private final int id;
  private final int[] neighbours;
  private final NodeContext context;
  private final Inbox inbox;
  private final Energy energy;
  private final ChainSearch search;
  private final Arbiter arbiter;

  /** The claims that it has a part in. */
  private final List<Claim> claims = new ArrayList<>();

  /** Those that it is to pass back, each with the slot of the agent before it on the route. */
  private final List<Returning> returning = new ArrayList<>();

  private final List<Long> refused = new ArrayList<>();
  private int reach;
  private int step;
  private int vetoesDue;

  private record Returning(int slot, Claim claim) {}

  Round(LocalView view, NodeContext context, Inbox inbox, Energy energy, ChainSearch search) {
    this.context = context;
    this.inbox = inbox;
    this.energy = energy;
    this.search = search;
    id = view.id();
    neighbours = view.neighbours();
    arbiter = new Arbiter(energy);
  }

  /** Searches alone, and returns the claims that go with the agent's last changes. */
  List<Claim> prepare(Plan plan, int trials, List<Term> violated) {
    search.temperature = plan.temperature();
    search.searchAlone((int) Math.ceil(plan.alone() * trials), violated);
    claims.addAll(search.accepted);
    search.accepted.clear();
    return List.copyOf(claims);
  }

  /** Begins once the neighbours' changes are in. */
  void begin(Plan plan, int trials, List<Term> violated) {
    search.temperature = plan.temperature();
    reach = plan.reach();
    step = 0;
    if (reach == 0) {
      arbitrate(message -> ((Changes) message).claims());
      step = lastStep() + 1;
    } else {
      search.launch((int) Math.ceil((1 - plan.alone()) * trials), violated);
      send();
    }
  }

  /** Takes the next step, if the messages for it are in; true once the moves are agreed. */
  boolean advance() {
    while (step <= lastStep() && inbox.isComplete()) {
      if (step < lastStep()) {
        readChains();
        send();
      } else {
        arbitrate(message -> ((Claims) message).claims());
        step++;
      }
    }
    return step > lastStep() && vetoesDue == 0;
  }

  private int lastStep() {
    return 2 * reach + 1;
  }

  /** Vetoes may come before this agent knows whose to expect, but never from a later round. */
  void take(Vetoes vetoes) {
    vetoesDue--;
    refused.addAll(vetoes.refused());
  }

  /** Makes the moves that no agent has refused, and returns the changes of the own variables. */
  int[] conclude() {
    Ints changes = new Ints();
    LocalIndex index = energy.index;
    for (Claim claim : claims) {
      boolean isMade = !refused.contains(claim.priority());
      if (claim.route().length == 1) {
        search.hear(isMade);
      }
      if (isMade) {
        var unused = energy.apply(claim.changes());
        made[claim.route().length - 1] += claim.route()[0] == id && claim.counts() ? 1 : 0;
        for (int at = 0; at < claim.changes().length; at += 2) {
          int local = index.of(claim.changes()[at]);
          if (local != LocalIndex.UNKNOWN && index.isOwn(local)) {
            changes.add(claim.changes()[at]);
            changes.add(claim.changes()[at + 1]);
          }
        }
      }
    }
    claims.clear();
    refused.clear();
    return changes.toArray();
  }

  private void send() {
    Claims all = ++step == lastStep() ? new Claims(new ArrayList<>(claims)) : null;
    for (int slot = 0; slot < neighbours.length; slot++) {
      context.send(neighbours[slot], all == null ? chainsFor(slot) : all);
    }
    returning.clear();
    inbox.expectAll();
  }

  private Chains chainsFor(int slot) {
    List<Chain> open = search.outgoing.get(slot);
    List<Claim> back = List.of();
    for (Returning one : returning) {
      if (one.slot == slot) {
        back = new ArrayList<>(back);
        back.add(one.claim);
      }
    }
    if (open.isEmpty() && back.isEmpty()) {
      return NO_CHAINS;
    }
    Chains chains = new Chains(new ArrayList<>(open), back);
    open.clear();
    return chains;
  }

  private void readChains() {
    // From a random neighbour on, since the search stops once it has accepted enough.
    int first = neighbours.length == 0 ? 0 : context.random().nextInt(neighbours.length);
    for (int i = 0; i < neighbours.length; i++) {
      Chains chains = (Chains) inbox.get((first + i) % neighbours.length);
      if (!chains.open().isEmpty() || !chains.accepted().isEmpty()) {
        for (Chain chain : chains.open()) {
          search.extend(chain, reach);
        }
        chains.accepted().forEach(this::join);
      }
    }
    search.accepted.forEach(this::join);
    search.accepted.clear();
  }

  /** A route may pass an agent twice, so a claim tells how far it has come back. */
  private void join(Claim claim) {
    if (claims.stream().noneMatch(other -> other.priority() == claim.priority())) {
      claims.add(claim);
    }
    if (claim.place() > 0) {
      int before = claim.route()[claim.place() - 1];
      returning.add(new Returning(Arrays.binarySearch(neighbours, before), claim.back()));
    }
  }

  private void arbitrate(Function<Message, List<Claim>> claimsOf) {
    if (claims.isEmpty()) {
      return;
    }
    List<Claim> heard = new ArrayList<>();
    for (int slot = 0; slot < neighbours.length; slot++) {
      for (Claim claim : claimsOf.apply(inbox.get(slot))) {
        heard.add(claim);
      }
    }
    List<Long> own = arbiter.refusals(claims, heard);
    refused.addAll(own);
    BitSet partners = new BitSet();
    for (Claim claim : claims) {
      for (int agent : claim.route()) {
        partners.set(agent, agent != id);
      }
    }
    for (int other = partners.nextSetBit(0); other >= 0; other = partners.nextSetBit(other + 1)) {
      context.send(other, new Vetoes(own));
      vetoesDue++;
    }
  }
}
