package org.dcopkit.formats.internal.expression;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dcopkit.api.model.Tuples;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.expression.Syntax.Form;
import org.jspecify.annotations.Nullable;

/**
 * Takes a cost apart into addends and linear constraints. It finds sums, the conditions that
 * forbid, and the penalties on comparisons.
 */
final class SumSplitter {
  /** A {@code linear} global; a null weight makes it hard. */
  record Linear(
      List<Variable<?>> scope, @Nullable BigDecimal weight, Map<String, Object> parameters) {}

  /** Fewer variables are better off as a table, while that is small. */
  private static final int FEWEST_LINEAR = 4;

  private static final Map<String, String> RELATIONS =
      Map.of("<=", "le", "<", "lt", ">=", "ge", ">", "gt", "==", "eq", "!=", "ne");
  private static final Map<String, String> OPPOSITES =
      Map.of("le", "gt", "lt", "ge", "ge", "lt", "gt", "le", "eq", "ne", "ne", "eq");

  final List<Addend> addends = new ArrayList<>();
  final List<Linear> linears = new ArrayList<>();

  /** Whether a part is now evaluated where a condition kept the whole from doing so. */
  boolean unguarded;

  /** Whether a comparison is not linear only because floating point would round its sum. */
  boolean rounds;

  private final Context context;
  private final AddendTables tables;
  private final boolean utilities;
  private final boolean findsLinear;
  private final boolean inDecimals;

  /**
   * With {@code inDecimals}, linear comparisons are exact in decimals, whatever floats would say.
   */
  SumSplitter(
      Context context,
      AddendTables tables,
      boolean utilities,
      boolean findsLinear,
      boolean inDecimals) {
    this.context = context;
    this.tables = tables;
    this.utilities = utilities;
    this.findsLinear = findsLinear;
    this.inDecimals = inDecimals;
  }

  void split(List<Addend> terms) {
    Deque<Addend> open = new ArrayDeque<>(terms);
    while (!open.isEmpty()) {
      Addend term = open.remove();
      Syntax core = term.core();
      if (core.form() == Form.CHOICE
          && (forbids(term, core.part(1)) || forbids(term, core.otherwise()))) {
        boolean wanted = !forbids(term, core.part(1));
        require(core.part(0), wanted);
        Syntax rest = wanted ? core.part(1) : core.otherwise();
        unguarded |= rest.form() != Form.CONSTANT;
        open.addAll(term.termsOf(rest));
      } else if (!step(term) && !distance(term)) {
        addends.add(term);
      }
    }
  }

  private boolean forbids(Addend term, Syntax result) {
    return Addend.isInfinite(result)
        && (utilities || term.factor().signum() * Operators.real(result.value()) > 0);
  }

  private void require(Syntax given, boolean wanted) {
    Syntax condition = bare(given);
    Token at = condition.token();
    if (condition.form() == Form.UNARY && condition.text().equals("not")) {
      require(condition.part(0), !wanted);
    } else if (condition.isRun(Form.LOGIC, wanted ? "and" : "or")) {
      unguarded = true;
      condition.operands().forEach(part -> require(part, wanted));
    } else if (wanted && condition.form() == Form.COMPARISON && condition.parts().size() > 2) {
      unguarded = true;
      pairs(condition).forEach(pair -> require(pair, true));
    } else {
      Linear linear = comparison(condition, wanted, null);
      if (linear != null) {
        linears.add(linear);
        return;
      }
      Syntax free = Syntax.constant(at, 0L);
      Syntax never = Syntax.constant(at, Double.POSITIVE_INFINITY);
      addends.add(
          new Addend(
              BigDecimal.ONE,
              Syntax.choice(condition, wanted ? free : never, wanted ? never : free),
              true));
    }
  }

  /** One cost if a comparison holds and another if not: the better one, and a penalty. */
  private boolean step(Addend term) {
    Syntax core = term.core();
    boolean isChoice = core.form() == Form.CHOICE && core.parts().size() == 3;
    Syntax condition = isChoice ? core.part(0) : core.calls("int", 1) ? core.part(1) : core;
    BigDecimal then = isChoice ? Decimals.of(core.part(1).value()) : BigDecimal.ONE;
    BigDecimal otherwise = isChoice ? Decimals.of(core.part(2).value()) : BigDecimal.ZERO;
    if (then == null || otherwise == null) {
      return false;
    }
    BigDecimal penalty = penalty(term, otherwise.subtract(then));
    boolean wanted = penalty.signum() > 0;
    Syntax better =
        Syntax.constant(core.token(), isChoice ? core.part(wanted ? 1 : 2).value() : wanted);
    for (condition = bare(condition);
        condition.form() == Form.UNARY && condition.text().equals("not");
        condition = bare(condition.part(0))) {
      wanted = !wanted;
    }
    List<Linear> found = new ArrayList<>();
    for (Syntax part : wanted && isBand(condition) ? pairs(condition) : List.of(condition)) {
      Linear linear = Decimals.isShort(penalty) ? comparison(part, wanted, penalty.abs()) : null;
      if (linear == null) {
        return false;
      }
      found.add(linear);
    }
    linears.addAll(found);
    addends.addAll(term.termsOf(better));
    return true;
  }

  /** A penalty on {@code abs(sum)}, {@code max(0, sum)} or {@code min(0, sum)}. */
  private boolean distance(Addend term) {
    Syntax core = term.core();
    boolean below = core.calls("min", 2);
    List<Addend> sum = null;
    if (core.calls("abs", 1)) {
      sum = Addend.of(core.part(1));
    } else if (below || core.calls("max", 2)) {
      int zero = Addend.isZero(core.part(1)) ? 1 : Addend.isZero(core.part(2)) ? 2 : 0;
      sum = zero == 0 ? null : Addend.of(core.part(3 - zero));
    }
    BigDecimal penalty = penalty(term, BigDecimal.valueOf(below ? -1 : 1));
    LinearForm form =
        sum == null || penalty.signum() <= 0 || !isWorthLinear(core)
            ? null
            : LinearForm.of(sum, context, tables);
    if (form == null || !Decimals.isShort(penalty.movePointLeft(form.decimals()))) {
      return false;
    }
    linears.add(
        new Linear(
            form.scope(),
            penalty.movePointLeft(form.decimals()),
            form.parameters(core.parts().size() == 2 ? "eq" : below ? "ge" : "le")));
    return true;
  }

  private @Nullable Linear comparison(
      Syntax condition, boolean wanted, @Nullable BigDecimal weight) {
    String relation =
        condition.form() == Form.COMPARISON && condition.parts().size() == 2
            ? RELATIONS.get(condition.part(1).text())
            : null;
    if (relation == null || !(isWorthLinear(condition) || (inDecimals && findsLinear))) {
      return null;
    }
    List<Addend> difference = new ArrayList<>(Addend.of(condition.part(0)));
    difference.addAll(
        new Addend(BigDecimal.ONE.negate(), condition, true).termsOf(condition.part(1).part(0)));
    LinearForm form = LinearForm.of(difference, context, tables);
    if (form == null || (form.binary() ? !isWorthLinear(condition) : !inDecimals)) {
      rounds |= form != null && !form.binary();
      return null;
    }
    Map<String, Object> parameters =
        form.parameters(wanted ? relation : requireNonNull(OPPOSITES.get(relation)));
    if (weight != null) {
      parameters.put("measure", "step");
    }
    return new Linear(form.scope(), weight, parameters);
  }

  private boolean isWorthLinear(Syntax syntax) {
    int[] sizes = Unknowns.variables(syntax).stream().mapToInt(Variable::size).toArray();
    return findsLinear
        && (sizes.length >= FEWEST_LINEAR || Tuples.count(sizes) > ExpressionTerms.SMALL);
  }

  /** By how much an amount of this term's core makes the objective worse. */
  private BigDecimal penalty(Addend term, BigDecimal amount) {
    return Decimals.rounded(amount.multiply(utilities ? term.factor().negate() : term.factor()));
  }

  /** {@code low <= sum <= high}, of which at most one side can fail. */
  private static boolean isBand(Syntax condition) {
    if (!condition.isRun(Form.COMPARISON, "<", "<=") || condition.parts().size() != 3) {
      return false;
    }
    BigDecimal low = Decimals.of(condition.part(0).value());
    BigDecimal high = Decimals.of(condition.last().part(0).value());
    return low != null
        && high != null
        && low.compareTo(high) < (condition.isRun(Form.COMPARISON, "<=") ? 1 : 0);
  }

  private static List<Syntax> pairs(Syntax chain) {
    List<Syntax> operands = chain.operands();
    return IntStream.range(1, operands.size())
        .mapToObj(
            i ->
                Syntax.of(
                    Form.COMPARISON, chain.part(i).token(), operands.get(i - 1), chain.part(i)))
        .toList();
  }

  private static Syntax bare(Syntax condition) {
    return condition.calls("bool", 1) ? bare(condition.part(1)) : condition;
  }
}
