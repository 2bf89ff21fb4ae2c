package org.dcopkit.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dcopkit.api.model.Domain;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.ProblemBuilder;
import org.dcopkit.api.model.SumBuilder;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.model.Variable;

/** A small problem with all that a writer may trip over: odd names, any costs, globals, budgets. */
final class RandomProblem {
  private static final List<String> NAMES =
      List.of(
          "x0", "x1", "no", "a b", "a_b", "été", "max", "1", "<&\"'>", "-x", "#", "if", "a:b", "😀",
          "offset", "c0");
  private static final List<List<Object>> VALUES =
      List.of(
          List.of(0, 1, 2),
          List.of(0, 1, 2),
          List.of(3, -1, 4),
          List.of("on", "1", "a|b c"),
          List.of("red", "green", "blue"),
          List.of(true, 0.5, "null"));

  private final Random random;
  private final ProblemBuilder builder;
  private final List<Variable<?>> variables = new ArrayList<>();
  private final List<Object> values;
  private final int decimals;

  private RandomProblem(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    builder = Problem.builder(pick(NAMES));
    values = pick(VALUES);
    decimals = random.nextInt(3);
  }

  static Problem of(long seed) {
    return new RandomProblem(seed).build();
  }

  private Problem build() {
    int size = random.nextInt(4);
    for (String name : some(NAMES, random.nextInt(1, 6))) {
      List<Object> own = values.subList(0, size > 1 ? size : random.nextInt(1, 4));
      own = random.nextInt(12) == 0 ? some(own, own.size()) : own;
      variables.add(
          builder.variable(name, Domain.of(own), random.nextBoolean() ? name : pick(NAMES)));
    }
    boolean classical = random.nextInt(12) == 0;
    for (int i = random.nextInt(4); i > 0; i--) {
      table(builder, classical ? 0 : -20);
      builder.named(pick(NAMES));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      global(some(variables, random.nextInt(1, variables.size() + 1)));
    }
    if (random.nextInt(4) == 0) {
      table(builder.budget(pick(variables), amount(0)), -5);
    }
    if (random.nextInt(4) == 0) {
      builder.forbidFrom(amount(-10));
    }
    if (classical) {
      builder.valuation(Valuation.CLASSICAL);
    } else if (random.nextBoolean()) {
      builder.maximize();
    }
    return builder.build();
  }

  private void table(SumBuilder<?> sum, int least) {
    double usual = amount(least);
    double share = random.nextDouble();
    sum.tabulate(
        some(variables, random.nextInt(variables.size() + 1)),
        t ->
            random.nextDouble() > share
                ? usual
                : random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : amount(least));
  }

  private void global(List<Variable<?>> scope) {
    List<Object> known =
        scope.stream()
            .flatMap(v -> v.domain().values().stream())
            .distinct()
            .<Object>map(v -> v)
            .toList();
    int min = random.nextInt(2);
    int max = min + random.nextInt(2);
    switch (random.nextInt(8)) {
      case 0 ->
          global(
              "soft-alldifferent",
              scope,
              Map.of("measure", pick(List.of("var", "dec")), "except", some(known, min)));
      case 1 -> global("soft-atmost", scope, Map.of("value", pick(known), "limit", max));
      case 2 ->
          global(
              "soft-among",
              scope,
              Map.of(
                  "values", some(known, 1 + random.nextInt(known.size())), "min", min, "max", max));
      case 3 -> {
        boolean weighted = random.nextBoolean();
        List<Map<String, Object>> bounds =
            some(known, 1 + random.nextInt(known.size())).stream()
                .map(
                    v ->
                        new HashMap<>(
                            Map.of(
                                "value",
                                v,
                                "min",
                                random.nextInt(2),
                                "max",
                                1 + random.nextInt(2))))
                .collect(Collectors.toList());
        if (weighted) {
          bounds.forEach(
              bound ->
                  bound.putAll(Map.of("shortage", random.nextInt(4), "excess", random.nextInt(4))));
        }
        global(
            "soft-gcc",
            scope,
            Map.of("measure", weighted ? "dec" : pick(List.of("var", "dec")), "bounds", bounds));
      }
      case 4 -> {
        if (scope.size() > 1) {
          global("soft-same", scope.subList(scope.size() % 2, scope.size()), Map.of());
        }
      }
      case 5 -> {
        List<List<Object>> transitions =
            Stream.generate(
                    () -> List.of(random.nextInt(2) * 5, pick(known), random.nextInt(2) * 5))
                .limit(5)
                .distinct()
                .toList();
        global(
            "soft-regular",
            scope,
            Map.of("start", List.of(0), "accept", List.of(5 * min), "transitions", transitions));
      }
      default -> linear(scope, known.stream().allMatch(Integer.class::isInstance));
    }
  }

  private void linear(List<Variable<?>> scope, boolean integers) {
    IntFunction<List<Integer>> numbers = count -> random.ints(count, -3, 4).boxed().toList();
    global(
        "linear",
        scope,
        Map.of(
            integers ? "coefficients" : "terms",
            integers
                ? numbers.apply(scope.size())
                : scope.stream().map(v -> numbers.apply(v.size())).toList(),
            "relation",
            pick(List.of("le", "lt", "ge", "gt", "eq", "ne")),
            "bound",
            random.nextInt(-2, 3)));
  }

  private void global(String name, List<Variable<?>> scope, Map<String, ?> parameters) {
    GlobalConstraint constraint =
        ServiceLoader.load(GlobalConstraint.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    builder.global(
        constraint,
        scope,
        random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : amount(0),
        parameters);
  }

  private double amount(int least) {
    return random.nextInt(least, 30) / Math.pow(10, decimals);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private <T> List<T> some(List<T> options, int count) {
    List<T> shuffled = new ArrayList<>(options);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }
}
