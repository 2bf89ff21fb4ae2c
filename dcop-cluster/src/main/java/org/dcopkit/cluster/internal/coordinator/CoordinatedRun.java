package org.dcopkit.cluster.internal.coordinator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.cluster.internal.files.Outline;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.protocol.Names;
import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Event;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.remote.Price;
import org.dcopkit.kernel.remote.RemoteRun;
import org.jspecify.annotations.Nullable;

/** One run, on the coordinator's side. It hosts no node and sees none of their messages. */
final class CoordinatedRun implements RemoteRun {
  private static final Duration TICK = Duration.ofMillis(10);

  /** How long a node may take to heed a time-out. */
  private static final Duration GRACE = Duration.ofSeconds(15);

  private final Membership membership;
  private final PartySource source;
  private final Problem problem;
  private final BooleanSupplier isStopped;
  private final Runnable onClose;
  private final List<AdmittedParty> members;

  /** The peer of each agent. */
  private final int[] peers;

  private final List<PricingShare> accounts;

  /** What came while an answer was awaited. */
  private final Deque<Event.Heard> postponed = new ArrayDeque<>();

  private @Nullable Long stoppedAt;

  CoordinatedRun(
      Membership membership,
      PartySource source,
      Problem problem,
      BooleanSupplier isStopped,
      Consumer<String> notes,
      Runnable onClose) {
    this.membership = membership;
    this.source = source;
    this.problem = problem;
    this.isStopped = isStopped;
    membership.admission.refusals().forEach(notes);
    this.onClose = onClose;
    members = membership.admission.members();
    peers =
        source.placesOf(problem.agents()).stream()
            .mapToInt(place -> membership.admission.in(place).peer())
            .toArray();
    accounts =
        source.keepsCosts() ? PricingShare.of(problem, peers, members.size() + 1) : List.of();
  }

  @Override
  public int[] placement() {
    return peers;
  }

  @Override
  public String nameOf(int process) {
    return members.get(process - 1).toString();
  }

  @Override
  public List<Reply> setUp(IntFunction<byte[]> setups) {
    Outline outline = Outline.of(problem);
    int[] peerOf = Arrays.stream(PartyCosts.agentOf(problem)).map(agent -> peers[agent]).toArray();
    List<PartyCosts> costs =
        source.keepsCosts() ? null : PartyCosts.deal(problem, peerOf, members.size() + 1);
    for (AdmittedParty member : members) {
      PartyCosts own = costs == null ? null : costs.get(member.peer());
      membership.send(member, new Signal.Open(outline, own, peers, setups.apply(member.peer())));
    }
    return answers(Signal.Opened.class).entrySet().stream()
        .map(answer -> new Reply(answer.getKey(), answer.getValue().reply()))
        .toList();
  }

  @Override
  public void runPhase(IntFunction<byte[]> orders, Consumer<List<Reply>> reports) {
    long phase = membership.nextPhase();
    members.forEach(
        member -> membership.send(member, new Signal.Begin(phase, orders.apply(member.peer()))));
    Quiescence quiescence = new Quiescence(members.size());
    Set<Integer> stopped = new HashSet<>();
    boolean isStopping = false;
    while (isStopping ? stopped.size() < members.size() : !quiescence.isReached()) {
      if (!isStopping && isStopped.getAsBoolean()) {
        isStopping = true;
        membership.broadcast(new Signal.Stop());
      }
      List<Reply> replies = new ArrayList<>();
      for (Event.Heard heard : arrivals(stopped)) {
        if (heard.signal() instanceof Signal.Report report && report.phase() == phase) {
          replies.add(new Reply(heard.peer(), report.report()));
          Signal.Idle idle = report.idle();
          if (idle != null && idle.isStopped()) {
            stopped.add(heard.peer());
          } else if (idle != null) {
            quiescence.note(heard.peer(), idle);
          }
        }
      }
      if (!replies.isEmpty()) {
        reports.accept(replies);
      }
    }
  }

  @Override
  public void improved(int[] assignment, Price price) {
    source.scored(price.score());
  }

  @Override
  public Optional<List<Price>> price(List<int[]> assignments) {
    return source.keepsCosts() ? Optional.of(askPrices(assignments)) : Optional.empty();
  }

  private List<Price> askPrices(List<int[]> assignments) {
    for (AdmittedParty member : members) {
      PricingShare account = accounts.get(member.peer());
      membership.send(
          member, new Signal.PriceRequest(assignments.stream().map(account::cut).toList()));
    }
    Collection<Signal.Prices> quotes = answers(Signal.Prices.class).values();
    return IntStream.range(0, assignments.size())
        .mapToObj(
            i -> PricingShare.total(problem, quotes.stream().map(q -> q.prices().get(i)).toList()))
        .toList();
  }

  @Override
  public void close(@Nullable Result result, @Nullable String error) {
    try {

      // Parties come for one run; embedded nodes stay for the next, if all is well with them.
      if (source.keepsCosts() || !membership.reset()) {
        membership.dissolve(
            member ->
                result == null ? Membership.dismissal(error) : dismissal(member, result, error));
      }
    } finally {
      onClose.run();
    }
  }

  private Signal.Dismissal dismissal(AdmittedParty member, Result result, @Nullable String error) {
    Set<String> agents = Set.copyOf(member.places());
    Map<String, Object> values = new LinkedHashMap<>();
    if (result.cost().isPresent()) {
      problem.variables().stream()
          .filter(variable -> agents.contains(variable.agent()))
          .forEach(variable -> values.put(variable.name(), result.value(variable)));
    }
    return new Signal.Dismissal(result.status(), values, error);
  }

  /** Only what has come by now, so that a flood of news cannot hold off a time-out. */
  private List<Event.Heard> arrivals(Set<Integer> answered) {
    Duration patience = postponed.isEmpty() ? TICK : Duration.ZERO;
    for (int more = Math.max(1, membership.backlog()); more > 0; more--) {
      Optional.ofNullable(next(patience, answered)).ifPresent(postponed::add);
    }
    List<Event.Heard> batch = List.copyOf(postponed);
    postponed.clear();
    return batch;
  }

  /** One answer from each node. */
  private <S extends Signal> Map<Integer, S> answers(Class<S> type) {
    Map<Integer, S> answers = new TreeMap<>();
    while (answers.size() < members.size()) {
      Event.Heard heard = next(TICK, answers.keySet());
      if (heard != null && type.isInstance(heard.signal())) {
        answers.put(heard.peer(), type.cast(heard.signal()));
      } else if (heard != null) {
        postponed.add(heard);
      }
    }
    return answers;
  }

  /** The next signal, if one comes in time. A node's failure is thrown here as it was there. */
  private Event.@Nullable Heard next(Duration patience, Set<Integer> answered) {
    if (isStopped.getAsBoolean()) {
      stoppedAt = stoppedAt == null ? System.nanoTime() : stoppedAt;
      if (System.nanoTime() - stoppedAt > GRACE.toNanos()) {
        List<String> busy =
            members.stream()
                .filter(m -> !answered.contains(m.peer()))
                .map(AdmittedParty::toString)
                .toList();
        throw membership.giveUp(
            Names.some(busy) + " did not stop within " + GRACE.toSeconds() + " s");
      }
    }
    Event.Heard heard = membership.poll(patience);
    if (heard != null && heard.signal() instanceof Signal.Failed failed) {
      String message = members.get(heard.peer() - 1) + ": " + failed.cause();
      throw failed.isBadInput() ? new InputException(message) : membership.giveUp(message);
    }
    return heard;
  }
}
