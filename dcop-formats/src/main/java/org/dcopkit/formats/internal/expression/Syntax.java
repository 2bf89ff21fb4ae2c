package org.dcopkit.formats.internal.expression;

import java.util.List;

/**
 * A node of a parsed text. Runs of one operator are flat, so a long sum is not a deep tree.
 *
 * @param token its place, and its name or operator if it has one
 * @param value that of a constant
 */
record Syntax(Form form, Token token, List<Syntax> parts, Object value) {
  /** The kinds of node, each with what its parts are. */
  enum Form {
    CONSTANT,
    NAME,
    /** The items. */
    LIST,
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
    /** The target and the value. */
    ASSIGN,
    /** As CHOICE, with blocks. */
    IF,
    /** An EACH and the block. */
    FOR,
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
    return new Syntax(form, token, List.copyOf(parts), Operators.Nothing.NONE);
  }

  static Syntax constant(Token token, Object value) {
    return new Syntax(Form.CONSTANT, token, List.of(), value);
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
