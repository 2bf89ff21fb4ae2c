package org.dcopkit.formats;

import java.util.Random;

/** Random costs over the variables a to e, made of sums, factors, conditions and comparisons. */
final class RandomExpression {
  static final String VARIABLES =
      """
      variables:
        a: {domain: [0, 1]}
        b: {domain: [-1, 0, 2]}
        c: {domain: [1, 3]}
        d: {domain: [0, 0.5, 2]}
        e: {domain: [0, 1]}
      """;

  private final Random random;

  RandomExpression(long seed) {
    random = new Random(seed);
  }

  /** The statements of a function. */
  String body() {
    return switch (random.nextInt(8)) {
      case 0 ->
          "t = %s\nfor v in [a, b, c, d]:\n  if v > e: t += %s * v\n  else: t -= 1\nreturn t"
              .formatted(cost(1), number());
      case 1 ->
          "if %s: return %s\nt = %s\nif %s: t = t + %s\nreturn t"
              .formatted(condition(1), penalty(), cost(2), condition(0), cost(1));
      case 2 ->
          "p = [%s]\nq = p\nfor v in (b, c):\n  q.append(v * %s)\nreturn sum(p)"
              .formatted(cost(1), number());
      case 3 -> "p = []\nwhile len(p) < c: p.append(d)\nreturn sum(p) + " + cost(1);
      default -> "return " + cost(3);
    };
  }

  private String cost(int depth) {
    if (depth == 0) {
      return pick(
          variable(),
          number() + " * " + variable(),
          variable() + " * " + variable(),
          number(),
          "abs(" + variable() + " - " + variable() + ")");
    }
    String left = "(" + cost(depth - 1) + ")";
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> left + " + " + cost(depth - 1);
      case 3 -> left + " - (" + cost(depth - 1) + ")";
      case 4 -> pick(number() + " * ", "-", variable() + " * ") + left;
      case 5 -> left + " / " + pick("2", "3", "10", "-4", variable());
      case 6 ->
          "sum(w * v for w, v in zip([%s, %s, 2], [a, c, d])%s)"
              .formatted(number(), number(), pick("", " if v > b", " if w > 1"));
      case 7, 8 ->
          "(%s if %s else %s)".formatted(pick("0", number(), left), condition(1), penalty());
      case 9 -> "(%s if %s else %s)".formatted(penalty(), condition(1), pick("0", left));
      case 10 -> "(%s if %s else %s)".formatted(left, condition(0), cost(depth - 1));
      case 11 ->
          number()
              + " * "
              + pick("max(0, %s)", "abs(%s)", "min(%s, 0)", "max(%s, 1)").formatted(linear());
      case 12 -> number() + " * (" + condition(1) + ")";
      case 13 ->
          pick(
              "[a, b, e].count(0)",
              "len([v for v in (a, b, d) if v > 0])",
              "sum([a, b], c)",
              "max(a, b, key=abs)");
      case 14 -> left + pick(" // 2", " % 3", " ** 2");
      default -> linear();
    };
  }

  private String condition(int depth) {
    String compared =
        linear()
            + pick(" <= ", " < ", " >= ", " > ", " == ", " != ")
            + pick(number(), "e", "2 - e");
    return depth == 0
        ? pick(compared, "a == e", "b", "b < d")
        : pick(
            compared,
            compared,
            compared,
            "not " + compared,
            compared + " and " + condition(0),
            compared + " or " + condition(0),
            pick("1 <= ", "3 < ", "5 <= ") + linear() + pick(" <= 3", " < 4"),
            "all(v != e for v in [a, b, d])",
            "any([a > b, " + compared + "])");
  }

  private String linear() {
    return pick(
        "a + b + c + d",
        "2 * a - b + (c == 3) + d * 4 - e",
        number() + " * (a + b + c - d)",
        "0.1 * a + 0.2 * e + 0.1 * c - 0.1 * b",
        "sum(v for v in (a, b, c, d) if v > 0)",
        "(a + b + c + e) / " + pick("2", "3"));
  }

  private String penalty() {
    return pick("inf", "inf", "-inf", "1000", "-7", "2.5");
  }

  private String number() {
    return pick("0", "1", "2", "3", "-2", "0.5", "0.1", "0.3", "1.25");
  }

  private String variable() {
    return pick("a", "b", "c", "d", "e");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
