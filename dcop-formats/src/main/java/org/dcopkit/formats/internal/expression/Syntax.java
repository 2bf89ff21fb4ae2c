package org.dcopkit.formats.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dcopkit.formats.internal.expression.Builtins.Builtin;

/**
 * A node of a parsed text. Runs of one operator are flat, so a long sum is not a deep tree.
 *
 * @param token its place, and its name or operator if it has one
 * @param value that of a constant, the labels of an array, or the variable of a resolved name
 * @param size its nodes, with a shared one counted each time
 * @param depth its levels
 */
record Syntax(Form form, Token token, List<Syntax> parts, Object value, long size, int depth) {
  /** The kinds of node, each with what its parts are. */
  enum Form {
    CONSTANT,
    NAME,
    /** The items. */
    LIST,
    /** The items. */
    TUPLE,
    /** The items, whose labels are the node's value. No text spells it. */
    ARRAY,
    /** Among items or arguments, a list that stands for its items. */
    STARRED,
    /** The start, the stop and the step. */
    SLICE,
    /** As DEF. */
    LAMBDA,
    /** Keys and values in turn. */
    DICT,
    /** The operand. */
    UNARY,
    /** The first operand, then a STEP for each further one. */
    ARITHMETIC,
    /** As ARITHMETIC. */
    COMPARISON,
    /** As ARITHMETIC, for {@code and} or {@code or}. */
    LOGIC,
    /** The operand to the right of the token. */
    STEP,
    /** Conditions and results in turn, and the result if none holds. */
    CHOICE,
    /** The function, then the arguments. */
    CALL,
    /** The value of a named argument, or none or one default of a parameter. */
    KEYWORD,
    /** What has the attribute. */
    ATTRIBUTE,
    /** The list or dict, and the key. */
    INDEX,
    /** The element, then EACH clauses and conditions. */
    COMPREHENSION,
    /** The target and what it runs over. */
    EACH,
    /** The statements. */
    BLOCK,
    /** The targets and the value. */
    ASSIGN,
    /** As CHOICE, with blocks. */
    IF,
    /** An EACH and the block. */
    FOR,
    /** The condition and the block. */
    WHILE,
    /** The value. */
    RETURN,
    BREAK,
    CONTINUE,
    /** The block, then a KEYWORD for each parameter. */
    DEF
  }

  static Syntax of(Form form, Token token, Syntax... parts) {
    return of(form, token, List.of(parts));
  }

  static Syntax of(Form form, Token token, List<Syntax> parts) {
    return of(form, token, parts, Operators.Nothing.NONE);
  }

  static Syntax of(Form form, Token token, List<Syntax> parts, Object value) {
    long size = 1;
    int depth = 0;
    for (Syntax part : parts) {
      size += part.size;
      depth = Math.max(depth, part.depth);
    }
    return new Syntax(form, token, List.copyOf(parts), value, size, depth + 1);
  }

  static Syntax constant(Token token, Object value) {
    return of(Form.CONSTANT, token, List.of(), value);
  }

  /** A run of one operator, or its only operand. */
  static Syntax chain(Form form, Token operator, List<Syntax> operands) {
    List<Syntax> parts = new ArrayList<>(operands.subList(0, 1));
    operands.stream().skip(1).forEach(operand -> parts.add(of(Form.STEP, operator, operand)));
    return parts.size() == 1 ? parts.get(0) : of(form, operator, parts);
  }

  /** {@code then if condition else otherwise}. */
  static Syntax choice(Syntax condition, Syntax then, Syntax otherwise) {
    List<Syntax> parts = new ArrayList<>(List.of(condition, then));
    parts.addAll(otherwise.form == Form.CHOICE ? otherwise.parts : List.of(otherwise));
    return of(Form.CHOICE, condition.token, parts);
  }

  /** What a CHOICE gives if its first condition fails. */
  Syntax otherwise() {
    return parts.size() == 3 ? last() : of(Form.CHOICE, token, parts.subList(2, parts.size()));
  }

  /** The operands of a run of operators. */
  List<Syntax> operands() {
    return parts.stream().map(part -> part.form == Form.STEP ? part.part(0) : part).toList();
  }

  /** Whether it is a run of this form that has no other operators than these. */
  boolean isRun(Form wanted, String... operators) {
    return form == wanted
        && rest().stream().allMatch(step -> List.of(operators).contains(step.text()));
  }

  /** Whether it is a call of this built-in function, which a partial evaluation has resolved. */
  boolean calls(String function, int arguments) {
    return form == Form.CALL
        && parts.size() == arguments + 1
        && part(0).value instanceof Builtin builtin
        && builtin.name().equals(function)
        && rest().stream()
            .noneMatch(part -> part.form == Form.KEYWORD || part.form == Form.STARRED);
  }

  /** Whether this node or any below it passes a test. */
  boolean has(Predicate<Syntax> test) {
    return test.test(this) || parts.stream().anyMatch(part -> part.has(test));
  }

  /** Whether it is a constant, or a list or set of constants, as written. */
  boolean isLiteral() {
    return !has(part -> part.form == Form.NAME);
  }

  Syntax last() {
    return parts.get(parts.size() - 1);
  }

  Syntax part(int index) {
    return parts.get(index);
  }

  List<Syntax> rest() {
    return parts.subList(1, parts.size());
  }

  String text() {
    return token.text();
  }

  /** The name under which a scope holds it; variables in backticks cannot be shadowed. */
  String key() {
    return token.kind() == Token.Kind.VARIABLE ? "`" + text() : text();
  }
}
