package org.dcopkit.formats.internal.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dcopkit.api.InputException;
import org.dcopkit.formats.internal.expression.Syntax.Form;
import org.jspecify.annotations.Nullable;

/** Interprets a text once, within the limit on steps. */
final class Evaluator {
  private enum Jump {
    BREAK,
    CONTINUE
  }

  final Steps steps = new Steps();

  /** Runs a statement. It gives null to go on, else a {@link Jump} or what was returned. */
  @Nullable Object run(Syntax statement, Scope scope) {
    try {
      steps.enter();
      Object outcome = execute(statement, scope);
      steps.leave();
      return outcome;
    } catch (InputException e) {
      throw e.file().isPresent() ? e : statement.token().error(e.reason());
    }
  }

  private @Nullable Object execute(Syntax statement, Scope scope) {
    switch (statement.form()) {
      case BLOCK -> {
        for (Syntax part : statement.parts()) {
          Object outcome = run(part, scope);
          if (outcome != null) {
            return outcome;
          }
        }
      }
      case FOR -> {
        Syntax each = statement.part(0);
        for (Object item : Operators.items(value(each.part(1), scope), steps)) {
          assign(each.part(0), item, scope);
          Object outcome = run(statement.part(1), scope);
          if (outcome != null && outcome != Jump.CONTINUE) {
            return outcome == Jump.BREAK ? null : outcome;
          }
        }
      }
      case ASSIGN -> assign(statement.part(0), value(statement.part(1), scope), scope);
      case DEF -> define(statement, scope);
      case IF -> {
        return run(chosen(statement, scope), scope);
      }
      case RETURN -> {
        return value(statement.part(0), scope);
      }
      default -> {
        return statement.form() == Form.BREAK ? Jump.BREAK : Jump.CONTINUE;
      }
    }
    return null;
  }

  private void define(Syntax definition, Scope scope) {
    Map<String, Object> defaults = new HashMap<>();
    for (Syntax parameter : definition.rest()) {
      steps.take(1);
      parameter.parts().forEach(given -> defaults.put(parameter.text(), value(given, scope)));
    }
    scope.names.put(definition.text(), new Scope.Definition(definition, scope, defaults));
  }

  private void assign(Syntax target, Object value, Scope scope) {
    if (target.form() == Form.NAME) {
      scope.names.put(target.text(), value);
      return;
    }
    List<Object> items = Operators.items(value, steps);
    if (items.size() != target.parts().size()) {
      throw new InputException(items.size() + " values for " + target.parts().size() + " names");
    }
    for (int i = 0; i < items.size(); i++) {
      assign(target.part(i), items.get(i), scope);
    }
  }

  private Syntax chosen(Syntax choice, Scope scope) {
    int last = choice.parts().size() - 1;
    for (int i = 0; i < last; i += 2) {
      if (Operators.truth(value(choice.part(i), scope))) {
        return choice.part(i + 1);
      }
    }
    return choice.part(last);
  }

  private Object value(Syntax syntax, Scope scope) {
    try {
      steps.enter();
      Object value = compute(syntax, scope);
      steps.leave();
      return value;
    } catch (ArithmeticException e) {
      throw syntax.token().error("an integer does not fit in 64 bits");
    } catch (InputException e) {
      throw e.file().isPresent() ? e : syntax.token().error(e.reason());
    }
  }

  private Object compute(Syntax syntax, Scope scope) {
    return switch (syntax.form()) {
      case CONSTANT -> syntax.value();
      case NAME -> lookUp(syntax, scope);
      case LIST -> values(syntax.parts(), scope);
      case DICT -> dict(values(syntax.parts(), scope));
      case UNARY -> Operators.unary(syntax.text(), value(syntax.part(0), scope));
      case ARITHMETIC, COMPARISON, LOGIC -> chain(syntax, scope);
      case CHOICE -> value(chosen(syntax, scope), scope);
      case CALL -> call(syntax, scope);
      case ATTRIBUTE -> Builtins.attribute(value(syntax.part(0), scope), syntax.text());
      case INDEX ->
          Operators.index(value(syntax.part(0), scope), value(syntax.part(1), scope), steps);
      case COMPREHENSION -> comprehend(syntax, 1, new Scope(scope), new ArrayList<>());
      default -> throw new InputException("only a function made with def takes named arguments");
    };
  }

  private static Object lookUp(Syntax name, Scope scope) {
    Object value = scope.find(name.key());
    if (value == null) {
      throw new InputException("'" + name.text() + "' is read before it is assigned");
    }
    return value;
  }

  private List<Object> values(List<Syntax> parts, Scope scope) {
    List<Object> values = new ArrayList<>(parts.size());
    for (Syntax part : parts) {
      values.add(value(part, scope));
    }
    return values;
  }

  private Map<Object, Object> dict(List<Object> keysAndValues) {
    Map<Object, Object> dict = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      dict.put(Operators.key(keysAndValues.get(i), steps), keysAndValues.get(i + 1));
    }
    return dict;
  }

  private Object chain(Syntax syntax, Scope scope) {
    Object left = value(syntax.part(0), scope);
    for (int i = 1; i < syntax.parts().size(); i++) {
      String operator = syntax.part(i).text();
      if (syntax.form() == Form.LOGIC && Operators.truth(left) == operator.equals("or")) {
        return left;
      }
      Object right = value(syntax.part(i).part(0), scope);
      if (syntax.form() == Form.COMPARISON && !Operators.compare(operator, left, right, steps)) {
        return false;
      }
      left =
          syntax.form() == Form.ARITHMETIC ? Operators.binary(operator, left, right, steps) : right;
    }
    return syntax.form() == Form.COMPARISON ? true : left;
  }

  private List<Object> comprehend(Syntax syntax, int index, Scope scope, List<Object> into) {
    steps.enter();
    if (index == syntax.parts().size()) {
      into.add(value(syntax.part(0), scope));
    } else if (syntax.part(index).form() == Form.EACH) {
      Syntax each = syntax.part(index);
      for (Object item : Operators.items(value(each.part(1), scope), steps)) {
        assign(each.part(0), item, scope);
        comprehend(syntax, index + 1, scope, into);
      }
    } else if (Operators.truth(value(syntax.part(index), scope))) {
      comprehend(syntax, index + 1, scope, into);
    }
    steps.leave();
    return into;
  }

  private Object call(Syntax call, Scope scope) {
    Object function = value(call.part(0), scope);
    if (function instanceof Builtins.Builtin builtin) {
      return builtin.call(values(call.rest(), scope), steps);
    } else if (function instanceof Scope.Definition definition) {
      Scope inner = bind(definition, call, argument -> value(argument, scope), steps);
      Object result = run(definition.syntax().part(0), inner);
      return result == null ? Operators.Nothing.NONE : result;
    }
    throw new InputException(Operators.describe(function) + " is not a function");
  }

  /** The scope in which a call runs the body of its function. */
  static Scope bind(
      Scope.Definition function, Syntax call, Function<Syntax, Object> value, Steps steps) {
    List<String> parameters = function.syntax().rest().stream().map(Syntax::text).toList();
    steps.take(parameters.size());
    Scope inner = new Scope(function.scope());
    int position = 0;
    for (Syntax argument : call.rest()) {
      boolean named = argument.form() == Form.KEYWORD;
      int index = named ? parameters.indexOf(argument.text()) : position++;
      if (index < 0
          || index >= parameters.size()
          || inner.names.put(
                  parameters.get(index), value.apply(named ? argument.part(0) : argument))
              != null) {
        throw mismatch(function, parameters);
      }
    }
    function.defaults().forEach(inner.names::putIfAbsent);
    if (inner.names.size() != parameters.size()) {
      throw mismatch(function, parameters);
    }
    return inner;
  }

  private static InputException mismatch(Scope.Definition function, List<String> parameters) {
    return new InputException(
        "the arguments do not fit %s(%s)"
            .formatted(function.syntax().text(), String.join(", ", parameters)));
  }
}
