package org.dcopkit.consistency.internal.dual;

import static java.util.Objects.requireNonNull;

import org.dcopkit.api.agent.Companion;
import org.dcopkit.api.agent.FactorGraph;
import org.dcopkit.api.agent.Links;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Costs;
import org.dcopkit.consistency.internal.dual.DualMessage.Multipliers;
import org.dcopkit.consistency.internal.dual.DualMessage.News;
import org.dcopkit.consistency.internal.dual.DualMessage.Share;
import org.dcopkit.consistency.internal.dual.DualMessage.Size;
import org.dcopkit.consistency.internal.dual.DualMessage.Tally;
import org.dcopkit.consistency.internal.dual.DualMessage.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One variable. It plays the rounds that the root orders, and then adds its part of the bound to a
 * tally. Beside a search it plays no more, but goes on deleting as the limit falls.
 */
public final class DualCompanion implements Companion {
  private static final int ROOT = 0;

  private final NodeContext context;
  private final int mostRounds;
  private final int parent;
  private final int[] children;
  private final int[] hosts;
  private final int functions;
  private final Subproblems subproblems;
  private final ReducedCosts costs;
  private Size size;
  private @Nullable Ascent ascent;
  private @Nullable Precision precision;

  /** The parts of the size or the tally that are still to come, this node's own included. */
  private int partsDue;

  private long tally;
  private int roundsLeft;
  private int age;
  private int answersDue;

  /** Whether no rounds are under way, as far as this node knows. */
  private boolean isAtRest;

  private boolean isHosted;

  /** The lowest limit that the root is sure to hear of. */
  private long toldLimit;

  public DualCompanion(LocalView view, NodeContext context, int mostRounds) {
    this.context = context;
    this.mostRounds = mostRounds;
    Links tree = Links.balanced(view.id(), view.nodeCount());
    parent = tree.parent();
    children = tree.children();
    FactorGraph graph = new FactorGraph(view, context, false);
    hosts = graph.hosts().keySet().stream().mapToInt(Integer::intValue).toArray();
    functions = graph.hosts().values().stream().mapToInt(Integer::intValue).sum();
    subproblems = new Subproblems(graph, context);
    costs = new ReducedCosts(graph.unary(), view.limit());
    toldLimit = view.limit();
    size =
        new Size(
            view.ownFunctions().stream().mapToLong(CostFunction::maximum).reduce(0, Costs::add),
            functions);
    partsDue = children.length + 1;
  }

  @Override
  public void start() {
    add(new Size(0, 0));
  }

  @Override
  public void receive(int sender, Message message) {
    if (message instanceof Share share) {
      subproblems.take(sender, share, age);
    } else if (message instanceof Multipliers multipliers) {
      costs.subtract(multipliers.sums());
      if (--answersDue == 0) {
        age++;
        play();
      }
    } else if (message instanceof Tally part) {
      add(part);
    } else if (message instanceof Verdict verdict) {
      follow(verdict);
    } else if (message instanceof News news) {
      hear(news);
    } else {
      add((Size) message);
    }
  }

  @Override
  public void act() {
    if (isAtRest && (costs.limit() < toldLimit || (!isHosted && costs.takeLoss()))) {
      toldLimit = costs.limit();
      context.send(ROOT, new News(toldLimit));
    }
  }

  private void add(Size part) {
    size = new Size(Costs.add(size.maximum(), part.maximum()), size.positions() + part.positions());
    if (--partsDue > 0) {
      return;
    }
    if (parent == Links.NONE) {
      ascent = new Ascent(size, mostRounds, context);
      context.send(ROOT, ascent.resume(costs.limit()));
    } else {
      context.send(parent, size);
    }
  }

  private void add(Tally part) {
    costs.tighten(part.limit());
    tally = Costs.addSigned(tally, part.bound());
    if (--partsDue > 0) {
      return;
    }
    if (parent == Links.NONE) {
      context.send(ROOT, requireNonNull(ascent).judge(tally, costs.limit()));
    } else {
      context.send(parent, new Tally(tally, costs.limit()));
    }
  }

  /** While rounds are under way, their tally brings the same news. */
  private void hear(News news) {
    costs.tighten(news.limit());
    if (isAtRest) {
      Ascent root = requireNonNull(ascent);
      follow(isHosted ? root.tell(costs.limit()) : root.resume(costs.limit()));
    }
  }

  private void follow(Verdict verdict) {
    if (precision == null) {
      precision = verdict.precision();
      subproblems.prepare(precision);
      costs.reset(precision);
    }
    for (int child : children) {
      context.send(child, verdict);
    }
    toldLimit = Math.min(toldLimit, verdict.limit());
    costs.tighten(verdict.limit());
    if (verdict.bound() != Verdict.NO_BOUND) {
      costs.prove(verdict.bound(), precision);
    }
    roundsLeft = verdict.rounds();
    age = verdict.age();
    isAtRest = roundsLeft == 0;
    if (!isAtRest) {
      tally = 0;
      partsDue = children.length + 1;
      play();
    }
  }

  /** Begins the next round, or the tally. */
  private void play() {
    Precision fixed = requireNonNull(precision);
    if (roundsLeft == 0 || hosts.length == 0) {

      add(new Tally(Costs.addSigned(costs.least(), subproblems.least()), costs.limit()));
      return;
    }
    roundsLeft--;
    answersDue = hosts.length;
    Share share = new Share(costs.share(functions, fixed));
    costs.reset(fixed);
    for (int host : hosts) {
      context.send(host, share);
    }
    context.countChecks((long) functions * share.costs().length);
  }

  @Override
  public boolean isDeleted(int value) {
    return costs.isDeleted(value);
  }

  @Override
  public void tighten(long limit) {
    costs.tighten(limit);
  }

  @Override
  public void boundValue(int value, long bound) {
    costs.bound(value, bound);
  }

  @Override
  public void beginHosting() {
    isHosted = true;
  }
}
