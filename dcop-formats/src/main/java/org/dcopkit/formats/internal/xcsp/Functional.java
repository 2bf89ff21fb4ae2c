package org.dcopkit.formats.internal.xcsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;

/**
 * Rewrites a prefix expression of XCSP in the expression language, a statement for each operator.
 * Brackets and commas only separate, since a generator of FRODO leaves some unbalanced.
 */
final class Functional {
  /** How an operator is spelled, with A, B and C for its operands. */
  private record Operator(int operands, boolean truth, String template) {}

  private record Operand(String text, boolean constant, boolean truth) {}

  private static final Map<String, Operator> OPERATORS =
      Map.ofEntries(
          integer("neg", 1, "-A"),
          integer("abs", 1, "abs(A)"),
          integer("add", 2, "A + B"),
          integer("sub", 2, "A - B"),
          integer("mul", 2, "A * B"),
          integer("div", 2, "abs(A) // abs(B) * (1 if (A < 0) == (B < 0) else -1)"),
          integer("mod", 2, "A % abs(B)"),
          integer("pow", 2, "int(A ** B)"),
          integer("min", 2, "min(A, B)"),
          integer("max", 2, "max(A, B)"),
          integer("if", 3, "B if A else C"),
          truth("not", 1, "not A"),
          truth("eq", 2, "A == B"),
          truth("ne", 2, "A != B"),
          truth("ge", 2, "A >= B"),
          truth("gt", 2, "A > B"),
          truth("le", 2, "A <= B"),
          truth("lt", 2, "A < B"),
          truth("and", 2, "bool(A and B)"),
          truth("or", 2, "bool(A or B)"),
          truth("xor", 2, "bool(A) != bool(B)"),
          truth("iff", 2, "bool(A) == bool(B)"));

  /** On two constants, FRODO's remainder has the sign of the dividend. */
  private static final String CONSTANT_MOD = "abs(A) % abs(B) * (1 if A >= 0 else -1)";

  private final Element definition;
  private final List<String> formals = new ArrayList<>();
  private final List<String> words;

  Functional(Element definition) {
    this.definition = definition;
    List<String> declared = Element.words(definition.text("parameters"));
    for (int i = 1; i < declared.size(); i += 2) {
      formals.add(declared.get(i));
    }
    if (declared.size() % 2 != 0) {
      throw new InputException(
          "<parameters> must give a type and a name for each, as in 'int X int Y'");
    }
    words = Element.words(definition.text("functional").replaceAll("[(),]", " "));
    if (words.isEmpty()) {
      throw new InputException("<" + definition.tag() + "> lacks a <functional> expression");
    }
    // A trial, so that a mistake is reported at the definition.
    body(Collections.nCopies(formals.size(), "1"));
  }

  /** The body of a function, given the text of each argument. */
  String body(List<String> arguments) {
    if (arguments.size() != formals.size()) {
      throw new InputException(
          "'%s' takes %d parameters, not %d"
              .formatted(definition.required("name"), formals.size(), arguments.size()));
    }
    Map<String, String> bound = new HashMap<>();
    IntStream.range(0, formals.size()).forEach(i -> bound.put(formals.get(i), arguments.get(i)));
    StringBuilder body = new StringBuilder();
    Deque<Operand> stack = new ArrayDeque<>();
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.get(i);
      Operator operator = bound.containsKey(word) ? null : OPERATORS.get(word);
      stack.push(
          operator == null ? leaf(word, bound) : apply(word, operator, stack, "t" + i, body));
    }
    Operand result = stack.pop();
    if (!stack.isEmpty()) {
      throw new InputException(
          "the expression has operands left over: each operator takes a fixed number");
    }
    boolean hard = result.truth || definition.tag().equals("predicate");
    return body + "return " + (hard ? "0 if " + result.text + " else inf" : result.text);
  }

  private Operand leaf(String word, Map<String, String> bound) {
    String text = bound.get(word);
    if (word.equals("true") || word.equals("false")) {
      return new Operand(word.equals("true") ? "True" : "False", true, true);
    } else if (text == null && !word.matches("[-+]?\\d+")) {
      Set<String> known = new TreeSet<>(formals);
      known.addAll(OPERATORS.keySet());
      throw InputException.unknown("operator or parameter", word, known);
    }
    text = text == null ? "(" + word + ")" : text;
    return new Operand(text, !text.startsWith("`"), false);
  }

  private static Operand apply(
      String word, Operator operator, Deque<Operand> stack, String name, StringBuilder body) {
    if (stack.size() < operator.operands) {
      throw new InputException("'" + word + "' needs " + operator.operands + " operands");
    }
    List<Operand> operands = Stream.generate(stack::pop).limit(operator.operands).toList();
    boolean constant = operands.stream().allMatch(Operand::constant);
    if (word.equals("div") || word.equals("mod")) {
      body.append("if ").append(operands.get(1).text).append(" == 0: return inf\n");
    }
    body.append(name).append(" = ");
    (constant && word.equals("mod") ? CONSTANT_MOD : operator.template)
        .chars()
        .forEach(
            c ->
                body.append(
                    c >= 'A' && c <= 'C' ? operands.get(c - 'A').text : Character.toString(c)));
    body.append('\n');
    return new Operand(
        name, constant, operator.truth || (word.equals("if") && operands.get(1).truth));
  }

  private static Map.Entry<String, Operator> integer(String name, int operands, String template) {
    return Map.entry(name, new Operator(operands, false, template));
  }

  private static Map.Entry<String, Operator> truth(String name, int operands, String template) {
    return Map.entry(name, new Operator(operands, true, template));
  }
}
