package org.dcopkit.kernel.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.Computed;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Table;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Decomposition;
import org.dcopkit.api.spi.Disclosure;
import org.dcopkit.api.spi.Graph;
import org.dcopkit.api.spi.PseudoTree;
import org.dcopkit.api.spi.Trait;
import org.dcopkit.kernel.internal.context.BrokenContract;
import org.dcopkit.kernel.internal.context.ChangeCosts;
import org.dcopkit.kernel.internal.context.DecompositionShape;
import org.dcopkit.kernel.internal.context.Notes;
import org.dcopkit.kernel.internal.context.Settings;
import org.dcopkit.kernel.internal.context.Stop;
import org.dcopkit.kernel.remote.ForeignFunction;
import org.jspecify.annotations.Nullable;

/**
 * The step that rewrites constants, global constraints, budgets and owned costs into what nodes
 * handle.
 */
public final class Represent {
  private final Problem problem;
  private final LayoutRules rules;
  private final Notes notes;
  private final Stop stop;
  private final Settings settings;
  private final List<Map.Entry<String, Decomposition>> decompositions;
  private final IdentityHashMap<Global, Decomposition> afterOrder = new IdentityHashMap<>();

  @Inject
  Represent(Problem problem, LayoutRules rules, Notes notes, Stop stop, Settings settings) {
    this.settings = settings;
    this.problem = problem;
    this.rules = rules;
    this.notes = notes;
    this.stop = stop;
    decompositions =
        rules.decompositions().entrySet().stream()
            .sorted(
                Map.Entry.comparingByValue(Comparator.comparingInt(Plugin::priority).reversed()))
            .toList();
  }

  /** Begins the layouts, given how other parties decompose the functions that are foreign here. */
  public Layouts layouts(Map<Integer, DecompositionShape> foreign, ChangeCosts changes) {
    Instance instance = beforeOrder(foreign, new HashMap<>());
    instance.functions.addAll(changes.functions(instance::size));
    return new Layouts(problem, rules.lead(), this, instance);
  }

  /** How this process decomposes the global constraints that it holds, by their index. */
  public Map<Integer, DecompositionShape> ownShapes() {
    Map<Integer, DecompositionShape> own = new HashMap<>();
    var unused = beforeOrder(Map.of(), own);
    return own;
  }

  /**
   * All that may change the graph.
   *
   * @param foreign how other parties decompose the functions that are foreign here, by index
   * @param own takes the same for the functions that are decomposed here
   */
  private Instance beforeOrder(
      Map<Integer, DecompositionShape> foreign, Map<Integer, DecompositionShape> own) {
    Instance instance = new Instance(problem, settings.parties(), stop);
    for (int index = 0; index < problem.functions().size(); index++) {
      stop.poll();
      CostFunction given = problem.functions().get(index);
      // One evaluation of a formula may take long, and a node may ask for a million between two
      // counts.
      CostFunction function =
          given instanceof Computed lazy && lazy.arity() > 0 ? lazy.polling(stop::poll) : given;
      Integer holder = problem.owner(index).map(problem::firstVariableOf).orElse(null);
      if (holder != null && spansOthers(problem, index)) {
        instance.owned.add(new Instance.Owned(function, holder));
        continue;
      }
      DecompositionShape shape = function instanceof ForeignFunction ? foreign.get(index) : null;
      Decomposition decomposition =
          function instanceof Global global && global.arity() > 0 ? choose(global, index) : null;
      if (shape != null) {
        imitate(shape, instance);
      } else if (decomposition == null) {
        instance.functions.add(anchored(function, holder == null ? 0 : holder, instance));
      } else if (decomposition.needsOrder()) {
        // Binary propagators shift the costs of smaller ones, so the search must see those whole.
        if (function.arity() > 2) {
          afterOrder.put((Global) function, decomposition);
        }
        instance.functions.add(function);
      } else {
        int firstExtra = instance.nodeCount();
        List<CostFunction> pieces = decompose(decomposition, (Global) function, instance, null);
        instance.functions.addAll(pieces);
        own.put(index, shape(pieces, instance, firstExtra));
      }
    }
    return instance;
  }

  public static boolean hasOwnedCosts(Problem problem) {
    return IntStream.range(0, problem.functions().size())
        .anyMatch(index -> spansOthers(problem, index));
  }

  /** Whether all variables of a function are one agent's, who is its owner if it has one. */
  public static boolean staysWithOneAgent(Problem problem, int index) {
    return !spansOthers(problem, index)
        && variablesOf(problem, index).map(Variable::agent).distinct().count() <= 1;
  }

  /** A function for a message to the user. A coordinator does not know the names. */
  public static String describe(Problem problem, int index) {
    List<String> scope = variablesOf(problem, index).map(Variable::name).toList();
    return problem
        .functionName(index)
        .map(name -> "constraint '" + name + "'")
        .orElseGet(
            () ->
                "the constraint"
                    + problem.owner(index).map(owner -> " of " + owner).orElse("")
                    + " over "
                    + Notes.firstFew(scope, scope.size()));
  }

  private static Stream<Variable<?>> variablesOf(Problem problem, int index) {
    return Arrays.stream(problem.functions().get(index).scope()).mapToObj(problem.variables()::get);
  }

  /** Whether a function has an owner, and a variable of another agent. */
  private static boolean spansOthers(Problem problem, int index) {
    return problem
        .owner(index)
        .filter(
            owner ->
                Arrays.stream(problem.functions().get(index).scope())
                    .anyMatch(variable -> !problem.variables().get(variable).agent().equals(owner)))
        .isPresent();
  }

  /** Places the budgets as one algorithm wants them, with no pseudo-tree and every global whole. */
  Layout withoutOrder(Instance unplaced, BudgetPlacement budgets) {
    Instance instance = new Instance(unplaced);
    int[] order = budgets.place(instance, IntStream.range(0, instance.nodeCount()).toArray());
    var unused = new OwnedPlacement(instance, budgets.algorithm()).place(order);
    return new Layout(instance, instance.graph(Stream.empty()), null);
  }

  /**
   * Places the budgets as one algorithm wants them, and applies the decompositions that need ranks.
   */
  Layout afterOrder(Instance unplaced, int[] order, BudgetPlacement budgets) {
    Instance instance = new Instance(unplaced);
    budgets.settle(instance, order);
    int[] extended =
        new OwnedPlacement(instance, budgets.algorithm()).place(budgets.place(instance, order));
    Graph graph = instance.graph(Stream.empty());
    Layout layout =
        new Layout(
            instance, graph, rules.ordering() == null ? null : new PseudoTree(graph, extended));
    for (CostFunction function : instance.functions) {
      Decomposition decomposition = afterOrder.get(function);
      if (decomposition != null) {
        stop.poll();
        instance.pieces.put(
            function, decompose(decomposition, (Global) function, instance, layout));
      }
    }
    return layout;
  }

  private DecompositionShape shape(List<CostFunction> pieces, Instance instance, int firstExtra) {
    int shift = firstExtra - problem.variables().size();
    IntUnaryOperator alone = variable -> variable < firstExtra ? variable : variable - shift;
    List<Instance.Slot> extras = instance.slots.subList(firstExtra, instance.nodeCount());
    return new DecompositionShape(
        extras.stream().mapToInt(Instance.Slot::size).toArray(),
        extras.stream().mapToInt(Instance.Slot::beside).map(alone).toArray(),
        pieces.stream().map(piece -> Arrays.stream(piece.scope()).map(alone).toArray()).toList());
  }

  /** Gives the instance the variables and scopes that another party's decomposition gives it. */
  private void imitate(DecompositionShape shape, Instance instance) {
    int count = problem.variables().size();
    int shift = instance.nodeCount() - count;
    IntUnaryOperator placed = variable -> variable < count ? variable : variable + shift;
    for (int extra = 0; extra < shape.sizes().length; extra++) {
      instance.addVirtual("extra", shape.sizes()[extra], placed.applyAsInt(shape.hosts()[extra]));
    }
    for (int[] scope : shape.scopes()) {
      instance.functions.add(
          new ForeignFunction(Arrays.stream(scope).map(placed).toArray(), instance::size));
    }
  }

  /** The decomposition that a global names, unless somebody has named a representation. */
  private @Nullable Decomposition choose(Global global, int index) {
    if (rules.disclosure() == Disclosure.SHARES && rules.isPreference()) {
      return null;
    }
    String name = rules.isPreference() ? global.measure().decomposition().orElse(null) : null;
    Decomposition own = name == null ? null : rules.decompositions().get(name);
    if (own != null && !own.needsOrder() && own.appliesTo(global)) {
      // A note would tell the coordinator the kind of the constraint.
      return tellsTooMuch(own, index) ? null : checkValuation(own, global);
    } else if (name != null) {
      notes.add(
          "a %s constraint names the decomposition %s, which cannot be used here"
              .formatted(global.name(), name));
    }
    return chooseByRepresentation(global, index);
  }

  /** The named representation where it exists, else the best one that does. */
  private @Nullable Decomposition chooseByRepresentation(Global global, int index) {
    String wanted = rules.representation();
    Decomposition fallback = null;
    for (Map.Entry<String, Decomposition> entry : decompositions) {
      Decomposition candidate = entry.getValue();
      boolean named =
          entry.getKey().equals(wanted)
              || (candidate.representation().equals(wanted) && !candidate.name().equals(wanted));
      boolean suits =
          !candidate.needsOrder() || rules.lead().plugin().traits().contains(Trait.ORDERED);
      if ((named || (suits && fallback == null)) && candidate.appliesTo(global)) {
        if (tellsTooMuch(candidate, index)) {
          if (named) {
            throw new InputException(
                "the shape of the representation %s would tell every agent of %s, and the limit is %s; use direct"
                    .formatted(wanted, describe(problem, index), rules.disclosure().spelling()));
          }
          continue;
        }
        if (named || wanted == null) {
          return checkValuation(candidate, global);
        }
        fallback = candidate;
      }
    }
    if (wanted != null && rules.disclosure() != Disclosure.SHARES) {
      notes.add(
          "a "
              + global.name()
              + " constraint has no "
              + wanted
              + " representation; it is "
              + (fallback == null ? "kept whole" : fallback.representation()));
    }
    return fallback == null ? null : checkValuation(fallback, global);
  }

  /** Below {@code shares}, a global that several agents know is nobody's to keep. */
  private boolean tellsTooMuch(Decomposition decomposition, int index) {
    return decomposition.disclosure().exceeds(rules.disclosure())
        && problem.agents().size() > 1
        && (rules.disclosure() == Disclosure.SHARES || staysWithOneAgent(problem, index));
  }

  /** Pieces add up to the whole, which means nothing where costs are not added. */
  private @Nullable Decomposition checkValuation(Decomposition decomposition, Global global) {
    if (problem.valuation() == Valuation.ADDITIVE) {
      return decomposition;
    }
    if (rules.representation() != null) {
      notes.add(
          "under the "
              + problem.valuation().spelling()
              + " valuation a "
              + global.name()
              + " constraint is kept whole");
    }
    return null;
  }

  private static List<CostFunction> decompose(
      Decomposition decomposition, Global global, Instance instance, @Nullable Layout layout) {
    Decomposition.Workspace workspace =
        new Decomposition.Workspace() {
          @Override
          public int addVariable(int size, int host) {
            if (layout != null) {
              throw new BrokenContract(
                  decomposition.name() + " needs the order, so it cannot add variables");
            }
            return instance.addVirtual("extra", size, host);
          }

          @Override
          public int rank(int variable) {
            if (layout == null) {
              throw new BrokenContract(
                  decomposition.name() + " asks for ranks but does not declare needsOrder()");
            }
            return layout.rank(variable);
          }
        };
    return decomposition.decompose(global, workspace).stream()
        .map(piece -> anchored(piece, global.variable(0), instance))
        .toList();
  }

  /** A constant becomes a flat unary function, so that some node pays it. */
  private static CostFunction anchored(CostFunction function, int variable, Instance instance) {
    if (function.arity() > 0) {
      return function;
    }
    if (function instanceof ForeignFunction) {
      return new ForeignFunction(new int[] {variable}, instance::size);
    }
    long[] costs = new long[instance.size(variable)];
    Arrays.fill(costs, function.cost(new int[0]));
    return Table.unary(variable, costs);
  }
}
