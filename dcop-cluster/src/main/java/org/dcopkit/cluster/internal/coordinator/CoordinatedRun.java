package org.dcopkit.cluster.internal.coordinator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.LimitException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Score;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.cluster.internal.files.Outline;
import org.dcopkit.cluster.internal.files.PartyCosts;
import org.dcopkit.cluster.internal.protocol.Names;
import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.cluster.internal.protocol.ReportBuffer;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Event;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.internal.phase.BrokenContract;
import org.dcopkit.kernel.internal.phase.Count;
import org.dcopkit.kernel.internal.phase.Reports;
import org.dcopkit.kernel.internal.phase.Step;
import org.dcopkit.kernel.internal.phase.Stop;
import org.dcopkit.kernel.internal.phase.Tally;
import org.dcopkit.kernel.internal.remote.Job;
import org.dcopkit.kernel.internal.remote.Price;
import org.dcopkit.kernel.internal.remote.Shape;
import org.jspecify.annotations.Nullable;

/** One run, on the coordinator's side. It hosts no node and sees none of their messages. */
final class CoordinatedRun implements Job {
  private static final Duration TICK = Duration.ofMillis(10);

  /** News brings only the latest working values, so they are sampled by time and not by count. */
  private static final Duration SAMPLING = Duration.ofMillis(200);

  /** How long a node may take to heed a time-out. */
  private static final Duration GRACE = Duration.ofSeconds(15);

  private final Membership membership;
  private final PartySource source;
  private final Problem problem;
  private final Stop stop;
  private final Runnable onClose;
  private final List<AdmittedParty> members;

  /** The peer of each agent. */
  private final int[] peers;

  private final List<PricingShare> accounts;
  private final Map<Integer, Shape> shapes = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** What came while an answer was awaited. */
  private final Deque<Event.Heard> postponed = new ArrayDeque<>();

  private final Map<Integer, Signal.Done> done = new TreeMap<>();
  private long deletions;
  private @Nullable Long stoppedAt;

  CoordinatedRun(
      Membership membership, PartySource source, Problem problem, Stop stop, Runnable onClose) {
    this.membership = membership;
    this.source = source;
    this.problem = problem;
    this.stop = stop;
    this.onClose = onClose;
    members = membership.admission.members();
    peers =
        source.placesOf(problem.agents()).stream()
            .mapToInt(place -> membership.admission.in(place).peer())
            .toArray();
    accounts = prices() ? PricingShare.of(problem, peers, members.size() + 1) : List.of();
  }

  void open(Recipe stack, long seed) {
    Map<Recipe.Part, String> names = new TreeMap<>();
    for (Recipe.Part part : Recipe.Part.values()) {
      stack.name(part).ifPresent(name -> names.put(part, name));
    }
    Outline outline = Outline.of(problem);
    int[] peerOf = Arrays.stream(PartyCosts.agentOf(problem)).map(agent -> peers[agent]).toArray();
    List<PartyCosts> holdings =
        prices() ? null : PartyCosts.deal(problem, peerOf, members.size() + 1);
    for (AdmittedParty member : members) {
      PartyCosts holding = holdings == null ? null : holdings.get(member.peer());
      membership.send(
          member, new Signal.Open(outline, holding, peers, names, stack.options(), seed));
    }
    notes.addAll(membership.admission.refusals());
    for (Signal.Opened opened : answers(Signal.Opened.class)) {
      shapes.putAll(opened.shapes());
      notes.addAll(opened.notes());
    }
    membership.broadcast(new Signal.Shapes(shapes));
  }

  @Override
  public Map<Integer, Shape> shapes() {
    return shapes;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void announce(int[] order) {
    membership.broadcast(new Signal.Order(order));
  }

  @Override
  public Tally run(Step step, Reports reports, Consumer<Count> progress) {
    long number = membership.nextPhase();
    int[] agentOf = PartyCosts.agentOf(problem);
    for (AdmittedParty member : members) {
      membership.send(
          member,
          new Signal.Begin(
              number, step.telling(variable -> peers[agentOf[variable]] == member.peer())));
    }
    Quiescence quiescence = new Quiescence(members.size());
    Map<Integer, Count> counts = new HashMap<>();
    boolean halted = false;
    boolean moved = false;
    long sampledAt = System.nanoTime();
    done.clear();
    while (done.size() < members.size()) {
      List<Event.Heard> batch = arrivals();
      for (Event.Heard heard : batch) {
        if (heard.signal() instanceof Signal.News news) {
          counts.put(heard.peer(), news.count());
          progress.accept(counts.values().stream().reduce(Count.ZERO, Count::beside));
          ReportBuffer.replay(news, reports);
          moved |= news.working().length > 0;
        } else if (heard.signal() instanceof Signal.Quiet quiet) {
          quiescence.note(heard.peer(), quiet);
        } else if (heard.signal() instanceof Signal.Done end) {
          done.put(heard.peer(), end);
        }
      }
      if (!halted && (stop.isRaised() || (!batch.isEmpty() && quiescence.isReached()))) {
        halted = true;
        membership.broadcast(new Signal.Halt(stop.isRaised()));
      }
      reports.flush();
      if (moved && !halted && System.nanoTime() - sampledAt > SAMPLING.toNanos()) {
        reports.sample();
        moved = false;
        sampledAt = System.nanoTime();
      }
    }
    deletions = done.values().stream().mapToLong(Signal.Done::deletions).sum();
    return done.values().stream().map(Signal.Done::tally).reduce(Tally::beside).orElseThrow();
  }

  @Override
  public void parents(int[] into) {
    for (Signal.Done end : done.values()) {
      for (int i = 0; i < end.parents().length; i += 2) {
        into[end.parents()[i]] = end.parents()[i + 1];
      }
    }
  }

  @Override
  public long deletions() {
    return deletions;
  }

  @Override
  public boolean prices() {
    return source.keepsCosts();
  }

  @Override
  public List<Price> price(List<int[]> assignments) {
    for (AdmittedParty member : members) {
      PricingShare account = accounts.get(member.peer());
      membership.send(
          member, new Signal.PriceRequest(assignments.stream().map(account::cut).toList()));
    }
    Collection<Signal.Prices> quotes = answers(Signal.Prices.class);
    return IntStream.range(0, assignments.size())
        .mapToObj(
            i -> PricingShare.total(problem, quotes.stream().map(q -> q.prices().get(i)).toList()))
        .toList();
  }

  @Override
  public void close(@Nullable Result result, Score score, @Nullable String error) {
    try {
      source.scored(score);
      // Parties come for one run; embedded nodes stay for the next, if all is well with them.
      if (prices() || !membership.reset()) {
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
  private List<Event.Heard> arrivals() {
    Duration patience = postponed.isEmpty() ? TICK : Duration.ZERO;
    for (int more = Math.max(1, membership.backlog()); more > 0; more--) {
      Optional.ofNullable(next(patience, done.keySet())).ifPresent(postponed::add);
    }
    List<Event.Heard> batch = List.copyOf(postponed);
    postponed.clear();
    return batch;
  }

  /** One answer from each node. */
  private <S extends Signal> Collection<S> answers(Class<S> type) {
    Map<Integer, S> answers = new TreeMap<>();
    while (answers.size() < members.size()) {
      Event.Heard heard = next(TICK, answers.keySet());
      if (heard != null && type.isInstance(heard.signal())) {
        answers.put(heard.peer(), type.cast(heard.signal()));
      } else if (heard != null) {
        postponed.add(heard);
      }
    }
    return answers.values();
  }

  /** The next signal, if one comes in time. A node's failure is thrown here as it was there. */
  private Event.@Nullable Heard next(Duration patience, Set<Integer> answered) {
    if (stop.isRaised()) {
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
      String message = members.get(heard.peer() - 1) + ": " + failed.message();
      throw switch (failed.kind()) {
        case INPUT -> new InputException(message);
        case LIMIT -> new LimitException(message);
        case FAULT -> new BrokenContract(message);
      };
    }
    return heard;
  }
}
