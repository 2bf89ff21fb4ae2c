package org.dcopkit.formats.internal.dcop;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.format.ProblemSource;
import org.dcopkit.api.model.BudgetBuilder;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Numbers;
import org.dcopkit.formats.internal.expression.Context;
import org.dcopkit.formats.internal.expression.ExpressionTerms;
import org.dcopkit.formats.internal.expression.Origin;
import org.dcopkit.formats.internal.expression.Slips;
import org.dcopkit.formats.internal.expression.Target;
import org.dcopkit.formats.internal.tree.Fields;
import org.dcopkit.formats.internal.tree.Item;

/** Builds a problem from a native document. */
final class DcopReader {
  private final ProblemSource source;
  private final Fields top;
  private final ProblemBuilder builder;
  private final Limits limits = new Limits();
  private final Slips slips = new Slips();
  private final ExpressionTerms expressions;
  private final Map<String, Variable<?>> variables = new LinkedHashMap<>();
  private boolean maximize;
  private boolean additive = true;

  DcopReader(ProblemSource source, Item root) {
    this.source = source;
    expressions = new ExpressionTerms(source, limits, slips);
    top = root.fields("the file");
    Item format = top.get("format");
    if (!format.text("'format'").equals(DcopFormat.VERSION)) {
      throw format.error("'format' must be " + DcopFormat.VERSION + ", not " + format.describe());
    }
    top.only(
        "$schema",
        "format",
        "name",
        "objective",
        "valuation",
        "forbid-from",
        "domains",
        "variables",
        "constraints",
        "budgets");
    builder = Problem.builder(top.find("name").map(n -> n.text("'name'")).orElse(source.stem()));
  }

  Problem read() {
    top.find("objective").ifPresent(this::objective);
    top.find("valuation").ifPresent(this::valuation);
    top.find("forbid-from")
        .filter(bound -> !Numbers.isInfinite(bound.text("'forbid-from'")))
        .ifPresent(bound -> bound.run(() -> builder.forbidFrom(bound.number("'forbid-from'"))));
    variables();
    // Required, so that a file cut before it is not taken for a problem without constraints.
    Item constraints = top.get("constraints");
    if (constraints.isNull()) {
      throw constraints.error("'constraints' is empty; write [] if there are none");
    }
    constraints.items("'constraints'").forEach(item -> item.run(() -> constraint(item)));
    top.find("budgets")
        .ifPresent(all -> all.items("'budgets'").forEach(item -> item.run(() -> budget(item))));
    slips.warnings().forEach(builder::warn);
    source.warnings().forEach(builder::warn);
    return top.find("valuation").orElse(constraints).at(builder::build);
  }

  private void objective(Item item) {
    maximize = choice(item, "objective", List.of("min", "max")) == 1;
    if (maximize) {
      builder.maximize();
    }
  }

  private void valuation(Item item) {
    List<String> names = Arrays.stream(Valuation.values()).map(Valuation::spelling).toList();
    Valuation valuation = List.of(Valuation.values()).get(choice(item, "valuation", names));
    additive = valuation == Valuation.ADDITIVE;
    builder.valuation(valuation);
  }

  private static int choice(Item item, String what, List<String> known) {
    String text = item.text("'" + what + "'");
    int index = known.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw item.error(InputException.unknown(what, text, known).reason());
    }
    return index;
  }

  private void variables() {
    Map<String, Domain<?>> domains = new LinkedHashMap<>();
    top.find("domains")
        .ifPresent(
            all ->
                all.fields("'domains'")
                    .entries()
                    .forEach(entry -> domains.put(entry.name(), Values.domain(entry.value()))));
    for (Fields.Entry entry : top.get("variables").fields("'variables'").entries()) {
      Fields fields =
          entry.value().fields("variable '" + entry.name() + "'").only("domain", "agent");
      Item given = fields.get("domain");
      Domain<?> domain =
          given.isScalar() ? domains.get(given.text("'domain'")) : Values.domain(given);
      if (domain == null) {
        throw given.error(
            InputException.unknown("domain", given.text("'domain'"), domains.keySet()).reason());
      }
      String agent = fields.find("agent").map(a -> a.text("'agent'")).orElse(entry.name());
      variables.put(entry.name(), builder.variable(entry.name(), domain, agent));
    }
  }

  private void constraint(Item item) {
    Fields fields = item.fields("a constraint");
    Runnable naming =
        () -> fields.find("name").ifPresent(name -> builder.named(name.text("'name'")));
    if (fields.has("global")) {
      global(fields);
    } else {
      term(item, fields, new Target(builder, maximize, additive, naming));
    }
    naming.run();
  }

  private void term(Item item, Fields fields, Target target) {
    if (fields.has("expression")) {
      Item text = fields.only("name", "expression").get("expression");
      Origin origin = Origin.of(source.file(), text);
      Context context = Context.of(variables);
      expressions.add(target, slips.parse(text.text("'expression'"), origin, context), context);
      return;
    }
    fields.only("name", "scope", "costs", "default", "tuples", "expression", "global");
    if (fields.has("global")) {
      throw item.error("the usage of a budget cannot be a global constraint");
    }
    List<Variable<?>> scope = scope(fields.get("scope"));
    target
        .sum()
        .table(scope, new TableReader(scope, target.utilities()).read(item, fields, limits));
  }

  private void global(Fields fields) {
    Item name = fields.get("global");
    GlobalConstraint constraint = name.at(() -> source.global(name.text("'global'")));
    List<String> common = List.of("name", "global", "scope", "weight");
    fields.only(
        Stream.concat(common.stream(), constraint.options().stream().map(Option::name))
            .toArray(String[]::new));
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (Fields.Entry entry : fields.entries()) {
      if (!common.contains(entry.name())) {
        parameters.put(entry.name(), Values.nested(entry.value()));
      }
    }
    Number weight = fields.has("weight") ? weight(fields.get("weight")) : 1;
    List<Variable<?>> scope = scope(fields.get("scope"));
    limits.claimGlobal(scope);
    builder.global(constraint, scope, weight, parameters);
  }

  private static Number weight(Item item) {
    String text = item.text("'weight'");
    if (Numbers.isInfinite(text)) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return item.number("'weight'");
  }

  private void budget(Item item) {
    Fields fields = item.fields("a budget").only("variable", "limit", "private", "usage");
    BudgetBuilder budget =
        builder.budget(variable(fields.get("variable")), fields.get("limit").number("'limit'"));
    if (fields.has("private") && Values.flag(fields.get("private"), "'private'")) {
      budget.keepPrivate();
    }
    for (Item usage : fields.get("usage").items("'usage'")) {
      usage.run(
          () -> term(usage, usage.fields("a usage"), new Target(budget, false, true, () -> {})));
    }
  }

  private List<Variable<?>> scope(Item item) {
    return item.list("'scope'").stream().<Variable<?>>map(this::variable).toList();
  }

  private Variable<?> variable(Item item) {
    return item.at(() -> builder.variable(item.text("a variable")));
  }
}
