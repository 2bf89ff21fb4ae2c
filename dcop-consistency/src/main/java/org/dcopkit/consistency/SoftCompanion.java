package org.dcopkit.consistency;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.Links;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Position;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.spi.Propagator.Level;
import org.dcopkit.consistency.SoftMessage.Bounds;
import org.dcopkit.consistency.SoftMessage.Contribution;
import org.dcopkit.consistency.SoftMessage.Del;
import org.dcopkit.consistency.SoftMessage.Depth;
import org.dcopkit.consistency.SoftMessage.Lead;
import org.dcopkit.consistency.SoftMessage.Projection;
import org.dcopkit.consistency.SoftMessage.Shifts;
import org.dcopkit.consistency.SoftMessage.Stop;
import org.dcopkit.consistency.SoftMessage.Uco;
import org.jspecify.annotations.Nullable;

/** One variable's part in keeping a level of consistency, in one or more representations. */
final class SoftCompanion implements Companion {
  private final int self;
  private final NodeContext context;
  private final boolean directional;
  private final int[] neighbours;
  private final int[] peers;
  private final Values values;
  private final Map<Integer, Link> links = new TreeMap<>();
  private final Factors factors;
  private final Orders orders;
  private final BoundTree bounds;

  /**
   * For each representation, the links to earlier nodes, the nearest first; null until every later
   * neighbour has been heard, so that costs go up in one wave and not in many small ones.
   */
  private final Link[][] earlier;

  private final List<Set<Integer>> laterHeard;
  private boolean due = true;
  private boolean hosted;
  private boolean stopped;

  SoftCompanion(LocalView view, NodeContext context, Level level, int representations) {
    this.self = view.id();
    this.context = context;
    directional = level == Level.FULL_DIRECTIONAL;
    neighbours = view.neighbours();
    Position position = view.position();
    peers =
        Stream.of(neighbours, position.children(), new int[] {position.parent()})
            .flatMapToInt(Arrays::stream)
            .filter(node -> node != Links.NONE)
            .distinct()
            .sorted()
            .toArray();
    values = new Values(view, representations);
    Map<Integer, List<CostFunction>> binaries =
        view.functions().stream()
            .filter(function -> function.arity() == 2)
            .collect(
                Collectors.groupingBy(
                    function -> function.variable(1 - function.positionOf(view.id()))));
    for (Map.Entry<Integer, List<CostFunction>> pair : binaries.entrySet()) {
      if (Link.isAffordable(pair.getValue())) {
        links.put(
            pair.getKey(), new Link(self, pair.getKey(), pair.getValue(), values, representations));
      }
    }
    factors =
        new Factors(
            view,
            context,
            values,
            view.ownFunctions().stream()
                .filter(function -> level == Level.GENERALIZED && function.arity() > 2)
                .toList());
    orders = new Orders(view, context, peers, representations);
    bounds = new BoundTree(view, context, representations);
    earlier = new Link[representations][];
    laterHeard = Stream.<Set<Integer>>generate(HashSet::new).limit(representations).toList();
  }

  @Override
  public void start() {
    orders.start();
    act();
  }

  @Override
  public void receive(int sender, Message message) {
    due = true;
    if (message instanceof Bounds news) {
      bounds.receive(news);
    } else if (message instanceof Contribution news) {
      bounds.receive(sender, news);
    } else if (message instanceof Del del) {
      Link link = links.get(sender);
      for (int value : del.values()) {
        factors.lost(sender, value);
        if (link != null) {
          link.neighbourLost(value);
        }
      }
    } else if (message instanceof Uco uco) {
      for (Shifts shifts : uco.changed()) {
        requireNonNull(links.get(sender)).copy(shifts);
        laterHeard.get(shifts.representation()).add(sender);
      }
    } else if (message instanceof Projection projection) {
      for (int value = 0; value < values.size(); value++) {
        values.raise(0, value, projection.costs()[value]);
      }
    } else if (message instanceof Lead lead) {
      orders.receive(lead);
    } else if (message instanceof Depth depth) {
      orders.receive(sender, depth);
    } else {
      stop(sender);
    }
  }

  @Override
  public void act() {
    if (!due || stopped) {
      return;
    }
    due = false;
    orders.flush();
    int[] deleted = enforce();
    if (values.left() == 0) {
      context.reportLowerBound(INFINITY);
      stop(Links.NONE);
      return;
    }
    if (deleted.length > 0) {
      Del del = new Del(deleted);
      Arrays.stream(neighbours).forEach(neighbour -> context.send(neighbour, del));
    }
    for (Link link : links.values()) {
      List<Shifts> changed = link.takeUnsent();
      if (!changed.isEmpty()) {
        context.send(link.neighbour, new Uco(changed));
      }
    }
    factors.flush();
    if (!hosted && Arrays.stream(earlier).allMatch(Objects::nonNull)) {
      bounds.flush();
    }
  }

  /** Moves costs and deletes values until neither helps the other; returns the deleted values. */
  private int[] enforce() {
    IntStream.Builder deleted = IntStream.builder();
    int[] fresh = values.takeUntold();
    boolean unsettled;
    do {
      for (int value : fresh) {
        deleted.add(value);
        factors.lost(self, value);
      }
      factors.project();
      for (int r = 0; r < earlier.length; r++) {
        boolean begins = earlier[r] == null && begin(r);
        Link[] written = earlier[r];
        if (written != null) {
          enforce(r, written, begins || fresh.length > 0);
        }
      }
      bounds.update(values.contribution);
      for (int r = 0; r < earlier.length; r++) {
        values.prune(r, bounds.total(r), bounds.limit());
      }
      fresh = values.takeUntold();
      unsettled = fresh.length > 0 || IntStream.range(0, earlier.length).anyMatch(this::isShaken);
    } while (unsettled && values.left() > 0);
    return deleted.build().toArray();
  }

  private void enforce(int r, Link[] written, boolean shrunk) {
    long checks = 0;
    for (Link link : written) {
      checks += shrunk && !directional ? link.supportOther(r, false) : 0;
      checks += link.supportOwn(r);
    }
    if (shrunk || values.risen[r]) {
      values.risen[r] = false;
      values.normalize(r);
      for (int i = 0; directional && i < written.length; i++) {
        checks += written[i].supportOther(r, true);
      }
    }
    context.countChecks(checks);
  }

  private boolean isShaken(int r) {
    Link[] written = earlier[r];
    return written != null && Arrays.stream(written).anyMatch(link -> link.isShaken(r));
  }

  private boolean begin(int r) {
    if (!orders.isKnown(r)) {
      return false;
    }
    Link[] before =
        links.values().stream()
            .filter(link -> orders.place(r, link.neighbour) < orders.place(r, self))
            .sorted(Comparator.comparingLong(link -> -orders.place(r, link.neighbour)))
            .toArray(Link[]::new);
    if (before.length + laterHeard.get(r).size() < links.size()) {
      return false;
    }
    Arrays.stream(before).forEach(link -> link.begin(r));
    earlier[r] = before;
    return true;
  }

  private void stop(int sender) {
    if (!stopped) {
      stopped = true;
      Arrays.stream(peers)
          .filter(peer -> peer != sender)
          .forEach(peer -> context.send(peer, new Stop()));
    }
  }

  @Override
  public boolean isDeleted(int value) {
    return stopped || values.deleted[value];
  }

  @Override
  public void tighten(long limit) {
    due |= bounds.tighten(limit);
  }

  @Override
  public void boundValue(int value, long bound) {
    if (bound >= bounds.limit() && !values.deleted[value]) {
      values.delete(value);
      due = true;
    }
  }

  @Override
  public void beginHosting() {
    hosted = true;
  }

  @Override
  public @Nullable Message payloadFor(int node) {
    return bounds.newsFor(node);
  }

  /**
   * The links of the first representation. Larger functions keep their costs, as they may be
   * nested.
   */
  @Override
  public List<CostFunction> reformulate(List<CostFunction> functions) {
    if (context.options().get(SoftPropagator.COSTS) == SoftPropagator.SearchCosts.ORIGINAL) {
      return functions;
    }
    Set<CostFunction> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
    links.values().forEach(link -> replaced.addAll(link.functions));
    replaced.addAll(values.functions);
    List<CostFunction> result =
        new ArrayList<>(
            functions.stream().filter(function -> !replaced.contains(function)).toList());
    long[] unary = new long[values.size()];
    Arrays.setAll(
        unary,
        value ->
            isDeleted(value)
                ? INFINITY
                : values.original[value]
                    + links.values().stream().mapToLong(link -> link.movedOnto(0, value)).sum());
    result.add(Table.unary(self, unary));
    links.values().forEach(link -> result.add(link.freeze(0)));
    return result;
  }

  @Override
  public List<Shifted> inspect() {
    return IntStream.range(0, earlier.length)
        .mapToObj(
            r ->
                new Shifted(
                    values.contribution[r],
                    values.unary[r].clone(),
                    Stream.concat(
                            links.values().stream().map(link -> link.freeze(r)), factors.freeze())
                        .toList(),
                    Stream.ofNullable(earlier[r])
                        .flatMap(Arrays::stream)
                        .mapToInt(link -> link.neighbour)
                        .toArray()))
        .toList();
  }
}
