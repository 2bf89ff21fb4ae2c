package org.dcopkit.formats.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.Variable;
import org.dcopkit.formats.internal.Limits;
import org.dcopkit.formats.internal.Same;
import org.dcopkit.formats.internal.expression.Syntax.Form;
import org.dcopkit.formats.internal.expression.Token.Kind;
import org.jspecify.annotations.Nullable;

/** A parsed cost, tied to the variables that it names. It is immutable. */
public final class Expression {
  private final String text;
  private final boolean isBody;
  private final Syntax body;
  private final List<Syntax> free;
  private final Map<String, Object> constants;
  private final List<Variable<?>> scope = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  /**
   * Parses one expression or, if there is a {@code return}, the body of a function.
   *
   * @param constants fixed inputs and source files, by name
   */
  public Expression(
      String text,
      Origin origin,
      Map<String, Variable<?>> variables,
      Map<String, Object> constants) {
    if (text.length() > Limits.SIBLING) {
      throw origin.error(1, "an expression passes the limit of " + Limits.SIBLING + " characters");
    }
    this.text = text;
    List<Token> tokens = Lexer.split(text, origin);
    isBody = tokens.stream().anyMatch(token -> token.is("return"));
    body = isBody ? new StatementParser(new Tokens(tokens)).all() : single(tokens);
    free = FreeNames.of(body);
    Map<String, Object> used = new HashMap<>();
    Map<String, Integer> byName = new HashMap<>();
    for (Syntax name : free) {
      Variable<?> variable = variables.get(name.text());
      Object constant = constants.get(name.text());
      if (variable != null) {
        if (byName.putIfAbsent(name.text(), scope.size()) == null) {
          scope.add(variable);
        }
        positions.put(name.key(), byName.getOrDefault(name.text(), 0));
      } else if (constant != null) {
        used.put(name.key(), python(constant));
      } else if (!Builtins.ALL.containsKey(name.key())) {
        throw name.token()
            .error(
                InputException.unknown("variable or function", name.text(), variables.keySet())
                    .reason());
      }
    }
    this.constants = Map.copyOf(used);
  }

  /** Reads the definitions of a source file, to be given as a constant. */
  public static Object source(String text, Origin origin) {
    Syntax body = new StatementParser(new Tokens(Lexer.split(text, origin))).all();
    for (Syntax name : FreeNames.of(body)) {
      if (!Builtins.ALL.containsKey(name.key())) {
        throw name.token().error("'" + name.text() + "' is not part of the expression language");
      }
    }
    Scope scope = new Scope(null);
    if (new Evaluator().run(body, scope) != null) {
      throw origin.error(1, "there is a return outside any def");
    }
    return new Scope.Namespace(origin.source(), scope.names);
  }

  /** A variable's name as a text must spell it: in backticks, which suit any name. */
  public static String quoted(String name) {
    return "`" + name.replace("\\", "\\\\").replace("`", "\\`").replace("\n", "\\n") + "`";
  }

  /** Whether Python takes this word for a name. */
  public static boolean isName(String word) {
    return Lexer.isName(word);
  }

  /** The variables, in the order in which the text first names them. */
  public List<Variable<?>> scope() {
    return Collections.unmodifiableList(scope);
  }

  /** The text as it was given, unless it needs something that is not in it. */
  public Optional<String> text() {
    return constants.isEmpty() ? Optional.of(text) : Optional.empty();
  }

  /** The text as plain Python with the variables renamed, unless a new name is taken in it. */
  public Optional<String> python(IntFunction<String> nameAt) {
    Set<String> words = new HashSet<>();
    Lexer.split(text, body.token().origin()).stream()
        .filter(token -> token.kind() == Kind.NAME && !positions.containsKey(token.text()))
        .forEach(token -> words.add(token.text()));
    if (!constants.isEmpty()
        || IntStream.range(0, scope.size()).mapToObj(nameAt).anyMatch(words::contains)) {
      return Optional.empty();
    }
    String python = render(nameAt);
    if (free.stream().anyMatch(name -> name.key().equals("math"))) {
      return Optional.of(
          "import math\n" + (isBody ? python.stripIndent() : "return (" + python + "\n)"));
    }
    return Optional.of(isBody || !python.strip().contains("\n") ? python : "(" + python + "\n)");
  }

  /** A key that is equal for expressions whose tables are. */
  Object shape() {
    List<Object> shape = new ArrayList<>(List.of(render(position -> "`" + position + "`")));
    new TreeMap<>(constants).forEach((name, value) -> shape.add(new Same(value)));
    scope.forEach(variable -> shape.add(new Same(variable.domain())));
    return shape;
  }

  /** A {@code Long} or a {@code Double}, which may be infinite. */
  Number evaluate(int[] tuple, boolean utilities, Evaluator evaluator) {
    Scope names = names(position -> python(scope.get(position).domain().value(tuple[position])));
    try {
      Object result = evaluator.run(body, names);
      if (result == null || !Operators.isNumber(result) || Double.isNaN(Operators.real(result))) {
        throw error(
            result == null
                ? "the function ends without a return"
                : "the result must be a number, not " + Operators.describe(result));
      } else if (!utilities && Operators.real(result) == Double.NEGATIVE_INFINITY) {
        throw error("a cost cannot be infinitely good; inf forbids a tuple");
      }
      return result instanceof Double real ? (Number) real : (Number) Operators.whole(result);
    } catch (InputException e) {
      String values =
          IntStream.range(0, Math.min(tuple.length, 8))
              .mapToObj(i -> scope.get(i).name() + " = " + scope.get(i).domain().value(tuple[i]))
              .collect(Collectors.joining(", ", ", with ", tuple.length > 8 ? ", ..." : ""));
      throw new InputException(
          e.file().orElse(null), e.line(), e.reason() + (tuple.length == 0 ? "" : values));
    }
  }

  /** Bounds on the finite results, if they can be found without visiting the tuples. */
  @Nullable Span range(Function<Domain<?>, Object> estimate) {
    return RangeFinder.of(body, names(position -> estimate.apply(scope.get(position).domain())));
  }

  InputException error(String reason) {
    return body.token().error(reason);
  }

  /** A domain value as the language sees it. */
  static Object python(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    return value instanceof Number number ? (Object) number.doubleValue() : value;
  }

  private Scope names(IntFunction<Object> valueAt) {
    Scope names = new Scope(null);
    names.names.putAll(constants);
    positions.forEach((name, position) -> names.names.put(name, valueAt.apply(position)));
    return names;
  }

  private String render(IntFunction<String> nameAt) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Syntax name : free) {
      Integer position = positions.get(name.key());
      if (position != null || (name.key().equals("inf") && !constants.containsKey("inf"))) {
        result.append(text, done, name.token().start());
        result.append(position == null ? "float('inf')" : nameAt.apply(position));
        done = name.token().end();
      }
    }
    return result.append(text, done, text.length()).toString();
  }

  private static Syntax single(List<Token> all) {
    Set<Kind> layout = EnumSet.of(Kind.NEWLINE, Kind.INDENT, Kind.DEDENT);
    Tokens tokens = new Tokens(all.stream().filter(t -> !layout.contains(t.kind())).toList());
    Token start = tokens.peek();
    Syntax value = new ExpressionParser(tokens).expression();
    if (!tokens.accept(Kind.END)) {
      throw tokens.unexpected("the end of the expression (statements need a return)");
    }
    return Syntax.of(Form.RETURN, start, value);
  }
}
