package org.dcopkit.formats.internal.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dcopkit.api.InputException;
import org.dcopkit.formats.internal.expression.Estimates.Entries;
import org.dcopkit.formats.internal.expression.Estimates.Items;
import org.dcopkit.formats.internal.expression.Estimates.Unknown;
import org.dcopkit.formats.internal.expression.Syntax.Form;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the result of a text without visiting its tuples, by running it on intervals. It takes
 * both sides of every condition and unrolls every loop.
 */
final class RangeFinder {
  /** The ways out of the call and the loop that are being run. */
  private record Exits(List<Object> returned, List<Map<String, Object>> jumped) {}

  private final Steps steps = new Steps();
  private final Estimates estimates = new Estimates(steps);

  private RangeFinder() {}

  /** Null if no bound is found. The scope holds a span or a constant for each free name. */
  static @Nullable Span of(Syntax body, Scope scope) {
    try {
      return new RangeFinder().call(body, scope) instanceof Span span && span.isExact()
          ? span
          : null;
    } catch (InputException | ArithmeticException e) {
      return null;
    }
  }

  private Object call(Syntax body, Scope scope) {
    Exits exits = new Exits(new ArrayList<>(), new ArrayList<>());
    if (run(body, scope, exits)) {
      exits.returned.add(Unknown.ANYTHING);
    }
    return estimates.any(exits.returned);
  }

  /** Whether the next statement can be reached. */
  private boolean run(Syntax statement, Scope scope, Exits exits) {
    steps.enter();
    boolean goesOn = true;
    switch (statement.form()) {
      case BLOCK -> goesOn = statement.parts().stream().allMatch(part -> run(part, scope, exits));
      case ASSIGN -> assign(statement.part(0), value(statement.part(1), scope), scope);
      case IF -> goesOn = branch(statement, scope, exits);
      case FOR -> loop(statement, scope, exits);
      case DEF -> {
        Map<String, Object> defaults = new HashMap<>();
        statement
            .rest()
            .forEach(p -> p.parts().forEach(d -> defaults.put(p.text(), value(d, scope))));
        scope.names.put(statement.text(), new Scope.Definition(statement, scope, defaults));
      }
      case RETURN -> {
        exits.returned.add(value(statement.part(0), scope));
        goesOn = false;
      }
      default -> {
        exits.jumped.add(copy(scope));
        goesOn = false;
      }
    }
    steps.leave();
    return goesOn;
  }

  private boolean branch(Syntax statement, Scope scope, Exits exits) {
    Map<String, Object> before = copy(scope);
    List<Map<String, Object>> after = new ArrayList<>();
    for (Syntax block : results(statement)) {
      merge(List.of(before), scope);
      if (run(block, scope, exits)) {
        after.add(copy(scope));
      }
    }
    merge(after, scope);
    return !after.isEmpty();
  }

  /** A break or a continue may have happened in any round so far, so their states stay in. */
  private void loop(Syntax statement, Scope scope, Exits outer) {
    Items list = list(statement.part(0), scope);
    List<Map<String, Object>> states = new ArrayList<>();
    for (Object item : list.items()) {
      if (!list.exact()) {
        states.add(copy(scope));
      }
      assign(statement.part(0).part(0), item, scope);
      run(statement.part(1), scope, new Exits(outer.returned, states));
      boolean jumps = !states.isEmpty();
      states.add(copy(scope));
      merge(states, scope);
      states.clear();
      if (jumps) {
        states.add(copy(scope));
      }
    }
  }

  private Items list(Syntax each, Scope scope) {
    if (value(each.part(1), scope) instanceof Items list) {
      return list;
    }
    throw new InputException("the length of a loop is not known");
  }

  private Map<String, Object> copy(Scope scope) {
    steps.take(1 + scope.names.size() / 16);
    return new HashMap<>(scope.names);
  }

  private void merge(List<Map<String, Object>> states, Scope into) {
    into.names.clear();
    for (Map<String, Object> state : states) {
      steps.take(1 + state.size() / 16);
      state.forEach(
          (name, value) ->
              into.names.merge(
                  name, value, (a, b) -> estimates.either(estimates.of(a), estimates.of(b))));
    }
  }

  private void assign(Syntax target, Object value, Scope scope) {
    if (target.form() == Form.NAME) {
      scope.names.put(target.text(), value);
    }
    for (int i = 0; i < target.parts().size(); i++) {
      assign(
          target.part(i),
          value instanceof Items ? estimates.index(value, Span.of(i)) : Unknown.ANYTHING,
          scope);
    }
  }

  private Object value(Syntax syntax, Scope scope) {
    steps.enter();
    Object value =
        switch (syntax.form()) {
          case CONSTANT -> syntax.value();
          case NAME -> Objects.requireNonNullElse(scope.find(syntax.key()), Unknown.ANYTHING);
          case LIST -> estimates.items(values(syntax.parts(), scope), true);
          case DICT -> new Entries(estimates.any(values(results(syntax), scope)));
          case COMPARISON -> Span.FLAG;
          case UNARY -> unary(syntax, scope);
          case ARITHMETIC, LOGIC -> chain(syntax, scope);
          case CHOICE -> estimates.any(values(results(syntax), scope));
          case CALL -> invoke(syntax, scope);
          case ATTRIBUTE -> Builtins.attribute(value(syntax.part(0), scope), syntax.text());
          case INDEX -> estimates.index(value(syntax.part(0), scope), value(syntax.part(1), scope));
          case COMPREHENSION -> {
            List<Object> items = new ArrayList<>();
            boolean exact = comprehend(syntax, 1, new Scope(scope), items);
            yield estimates.items(items, exact);
          }
          default -> Unknown.ANYTHING;
        };
    steps.leave();
    return estimates.of(value);
  }

  /** Every second part, and the last. */
  private static List<Syntax> results(Syntax syntax) {
    int size = syntax.parts().size();
    return IntStream.range(0, size)
        .filter(i -> i % 2 == 1 || i == size - 1)
        .mapToObj(syntax::part)
        .toList();
  }

  private List<Object> values(List<Syntax> parts, Scope scope) {
    List<Object> values = new ArrayList<>();
    for (Syntax part : parts) {
      values.add(value(part, scope));
    }
    return values;
  }

  private Object unary(Syntax syntax, Scope scope) {
    if (syntax.text().equals("not")) {
      return Span.FLAG;
    }
    return estimates.binary(syntax.text(), Span.of(0), value(syntax.part(0), scope));
  }

  private Object chain(Syntax syntax, Scope scope) {
    Object left = value(syntax.part(0), scope);
    for (Syntax step : syntax.rest()) {
      Object right = value(step.part(0), scope);
      left =
          syntax.form() == Form.LOGIC
              ? estimates.either(left, right)
              : estimates.binary(step.text(), left, right);
    }
    return left;
  }

  /** Whether every item that is added is sure to be there. */
  private boolean comprehend(Syntax syntax, int index, Scope scope, List<Object> into) {
    steps.enter();
    boolean exact = true;
    if (index == syntax.parts().size()) {
      into.add(value(syntax.part(0), scope));
    } else if (syntax.part(index).form() == Form.EACH) {
      Items list = list(syntax.part(index), scope);
      exact = list.exact();
      for (Object item : list.items()) {
        assign(syntax.part(index).part(0), item, scope);
        exact &= comprehend(syntax, index + 1, scope, into);
      }
    } else {
      comprehend(syntax, index + 1, scope, into);
      exact = false;
    }
    steps.leave();
    return exact;
  }

  private Object invoke(Syntax call, Scope scope) {
    Syntax callee = call.part(0);
    Object owner =
        callee.form() == Form.ATTRIBUTE ? value(callee.part(0), scope) : Unknown.ANYTHING;
    if (owner instanceof Items list) {
      return new Span(0, list.items().size(), true, false);
    } else if (owner instanceof Entries dict) {
      return call.parts().size() == 3
          ? estimates.either(dict.value(), value(call.part(2), scope))
          : Unknown.ANYTHING;
    }
    Object function = value(callee, scope);
    if (function instanceof Scope.Definition definition) {
      return call(
          definition.syntax().part(0),
          Evaluator.bind(definition, call, a -> value(a, scope), steps));
    }
    return function instanceof Builtins.Builtin builtin
        ? estimates.call(builtin.name(), values(call.rest(), scope))
        : Unknown.ANYTHING;
  }
}
