package org.dcopkit.algorithms.guided;

import static java.util.Objects.requireNonNull;
import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.dcopkit.algorithms.guided.GuidedMessage.Answer;
import org.dcopkit.algorithms.guided.GuidedMessage.Ask;
import org.dcopkit.algorithms.guided.GuidedMessage.Belief;
import org.dcopkit.algorithms.guided.GuidedMessage.Pick;
import org.dcopkit.algorithms.guided.GuidedMessage.Picked;
import org.dcopkit.algorithms.guided.GuidedMessage.Refine;
import org.dcopkit.algorithms.guided.GuidedMessage.Summary;
import org.dcopkit.algorithms.guided.GuidedMessage.Terminate;
import org.dcopkit.algorithms.guided.GuidedMessage.Util;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.Node;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.Costs;
import org.dcopkit.api.model.Table;
import org.jspecify.annotations.Nullable;

/**
 * What every node does: its step of a pass, the search of its values, and the picking of a
 * solution.
 */
abstract class GuidedNode implements Node {
  private static final int FIRST_ENTRIES = 1024;

  final LocalView view;
  final NodeContext out;
  int entries;

  /** The search under way: only an excess below {@code limit} is of interest. */
  int[] context = new int[0];

  long limit;
  long fuel;

  /** The least bound of a value that the search has given up. */
  long refuted;

  private final int[] separator;
  private final Branch[] branches;
  private final int[] children;
  private final List<Bucket.Received> received = new ArrayList<>();
  private final List<Summary> summaries = new ArrayList<>();
  private long tablesDue;
  private long[][] earlierShifts = new long[0][];
  private final Map<Integer, long[]> beliefs = new HashMap<>();

  /** The size of a pass that has been ordered and not yet begun, or 0. */
  private int ordered;

  private @Nullable Bucket bucket;
  private final long[] excess;

  /** For each value not yet tried, a bound on its subtree; infinity once tried. */
  private final long[] estimates;

  private final long[] known;
  private int value;
  private long total;
  private int asked;
  private boolean awaitsAnswer;
  private int picksDue;
  private long pickedExcess;

  GuidedNode(LocalView view, NodeContext out) {
    this.view = view;
    this.out = out;
    int[] above = view.position().separator();
    separator = above;
    children = view.position().children();
    branches =
        Arrays.stream(children)
            .mapToObj(child -> new Branch(view, out.options(), above, child))
            .toArray(Branch[]::new);
    excess = new long[view.size()];
    estimates = new long[view.size()];
    known = new long[branches.length];
    int wanted = out.options().get(GuidedBnb.ENTRIES);
    entries = wanted == 0 ? FIRST_ENTRIES : wanted;
  }

  /** The subtree has done its part of a pass. */
  abstract void passed(Summary summary);

  /**
   * The current value has this excess, which is below the limit. True if the search goes on at
   * once.
   */
  abstract boolean found(long excess);

  /** No value is left below the limit, or the fuel is negative. */
  abstract void searched();

  /** The whole subtree has reported a solution of this excess. */
  abstract void picked(long excess);

  /** Called before a value is tried, with a bound on it and all that are left. */
  void trying(long bound) {}

  @Override
  public final void start() {
    pass();
  }

  @Override
  public void receive(int sender, Message message) {
    if (message instanceof Answer answer) {
      awaitsAnswer = false;
      fuel = answer.fuel();
      if (fuel < 0) {
        searched();
      } else {
        learn(answer.excess());
        search();
      }
    } else if (message instanceof Picked reply) {
      pickedExcess = Costs.add(pickedExcess, reply.excess());
      if (--picksDue == 0) {
        picked(pickedExcess);
      }
    } else if (message instanceof Util util) {
      Table table =
          new Table(
              util.scope(), Arrays.stream(util.scope()).map(view::size).toArray(), util.costs());
      received.add(new Bucket.Received(sender, util.part(), util.wantsBelief(), table));
      tablesDue--;
      pass();
    } else if (message instanceof Summary summary) {
      summaries.add(summary);
      branches[Arrays.binarySearch(children, sender)].renew(summary.isExact());
      tablesDue += Arrays.stream(summary.addressees()).filter(node -> node == view.id()).count();
      pass();
    } else if (message instanceof Belief belief) {
      beliefs.put(belief.part(), belief.costs());
      refine(ordered);
    } else if (message instanceof Refine refine) {
      refine(refine.entries());
    } else {
      terminate();
    }
  }

  /** Begins the next pass, once the beliefs are in if it is of the same size. */
  final void refine(int size) {
    ordered = size;
    Bucket last = requireNonNull(bucket);
    if (size == 0 || (size == entries && beliefs.size() < last.beliefsDue())) {
      return;
    }
    if (size == entries) {
      last.sendBeliefs(beliefs);
    }
    ordered = 0;
    earlierShifts = size == entries ? last.shifts : new long[0][];
    entries = size;
    bucket = null;
    Arrays.stream(children).forEach(child -> out.send(child, new Refine(size)));
    pass();
  }

  final void terminate() {
    Arrays.stream(children).forEach(child -> out.send(child, new Terminate()));
    out.finish();
  }

  private void pass() {
    if (summaries.size() < children.length || tablesDue != 0) {
      return;
    }
    Bucket made =
        new Bucket(
            view,
            out,
            separator,
            received,
            entries,
            beliefs,
            earlierShifts,
            summaries.stream().allMatch(Summary::isExact));
    beliefs.clear();
    bucket = made;
    IntStream.Builder addressees = IntStream.builder();
    long constant =
        summaries.stream().mapToLong(Summary::constant).reduce(made.constant, Costs::addSigned);
    summaries.stream()
        .flatMapToInt(summary -> Arrays.stream(summary.addressees()))
        .filter(node -> node != view.id())
        .forEach(addressees);
    for (Util result : made.results) {
      if (result.scope().length > 0) {
        int deepest = result.scope()[result.scope().length - 1];
        addressees.add(deepest);
        out.send(deepest, result);
      }
    }
    Summary summary =
        new Summary(
            addressees.build().toArray(),
            constant,
            made.isExact && summaries.stream().allMatch(Summary::isExact),
            made.isTight && summaries.stream().allMatch(Summary::isTight),
            made.results.stream().mapToLong(result -> result.costs().length).sum()
                + summaries.stream().mapToLong(Summary::cells).sum(),
            made.work + summaries.stream().mapToLong(Summary::work).sum());
    summaries.clear();
    received.clear();
    passed(summary);
  }

  /** Searches the values, the best bound first. */
  final void begin(int[] newContext, long newLimit, long newFuel) {
    enter(newContext);
    limit = newLimit;
    fuel = newFuel;
    refuted = INFINITY;
    requireNonNull(bucket).excess(context, excess);
    for (int v = 0; v < excess.length; v++) {
      estimates[v] = excess[v];
      for (int b = 0; b < branches.length && estimates[v] < limit; b++) {
        estimates[v] = Costs.add(estimates[v], Branch.bound(branches[b].recall(v)));
      }
    }
    goOn();
  }

  private void enter(int[] newContext) {
    context = newContext;
    for (Branch branch : branches) {
      branch.enter(context);
    }
  }

  /** Lowers the limit of the search under way, also in the subtree that it waits for. */
  final void tighten(long newLimit) {
    limit = newLimit;
    if (awaitsAnswer) {
      out.send(
          branches[asked].child,
          new GuidedMessage.Tighten(Costs.remainder(limit, total - known[asked])));
    }
  }

  /** Goes on with the next value. */
  final void goOn() {
    total = INFINITY;
    search();
  }

  /** Works until a child must be asked or the search is over. */
  private void search() {
    while (true) {
      if (total >= limit) {
        refuted = Math.min(refuted, total);
        if (!nextValue()) {
          searched();
          return;
        }
      } else if (asked < branches.length && known[asked] < 0) {
        asked++;
      } else if (asked < branches.length) {
        if (--fuel < 0) {
          searched();
        } else {
          awaitsAnswer = true;
          out.send(
              branches[asked].child,
              new Ask(
                  branches[asked].context(context, value),
                  Costs.remainder(limit, total - known[asked]),
                  fuel));
        }
        return;
      } else {
        limit = total;
        if (!found(total)) {
          return;
        }
      }
    }
  }

  private boolean nextValue() {
    value = Costs.argMin(estimates);
    long estimate = estimates[value];
    trying(Math.min(estimate, limit));
    if (estimate >= limit) {
      refuted = Math.min(refuted, estimate);
      return false;
    }
    estimates[value] = INFINITY;
    total = excess[value];
    for (int b = 0; b < branches.length; b++) {
      known[b] = branches[b].recall(value);
      total = Costs.add(total, Branch.bound(known[b]));
    }
    asked = 0;
    return true;
  }

  private void learn(long answer) {
    total = Costs.add(total - known[asked], answer);
    known[asked] = total < limit ? ~answer : answer;
    branches[asked].remember(value, known[asked]);
  }

  /** Reports the value that was just found, and has the children do the same. */
  final void pickFound(long solution) {
    pick(solution, b -> Branch.bound(known[b]));
  }

  /** Reports the value of least excess, and has the children do the same. */
  final void pickGreedily(long solution, int[] newContext) {
    enter(newContext);
    requireNonNull(bucket).excess(context, excess);
    value = Costs.argMin(excess);
    pick(solution, b -> Pick.GREEDY);
  }

  private void pick(long solution, IntToLongFunction target) {
    out.reportValue(solution, view.id(), value);
    pickedExcess = excess[value];
    picksDue = branches.length;
    for (int b = 0; b < branches.length; b++) {
      out.send(
          branches[b].child,
          new Pick(solution, branches[b].context(context, value), target.applyAsLong(b)));
    }
    if (picksDue == 0) {
      picked(pickedExcess);
    }
  }
}
