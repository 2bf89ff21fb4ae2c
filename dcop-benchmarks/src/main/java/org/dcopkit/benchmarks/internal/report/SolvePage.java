package org.dcopkit.benchmarks.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.model.Variable;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Metrics;
import org.dcopkit.kernel.Progress;
import org.dcopkit.kernel.Result;

/** The page of one run. */
public final class SolvePage {
  /** A browser lays out a larger graph too slowly, and nobody could read it. */
  private static final int MOST_DRAWN = 400;

  private SolvePage() {}

  public static String html(Problem problem, Result result) {
    Metrics metrics = result.metrics();
    Page page = new Page(problem.name());
    page.table(
        List.of(
            List.of(
                "status",
                "stopped by",
                "algorithm",
                "cost",
                "bound",
                "messages",
                "hops",
                "cycles",
                "NCCC",
                "ms"),
            List.of(
                result.status().name().toLowerCase(Locale.ROOT),
                result.stoppedBy().map(cause -> cause.name().toLowerCase(Locale.ROOT)).orElse("-"),
                result.stack().name(Recipe.Part.ALGORITHM).orElse(""),
                text(result.cost()),
                text(result.bound()),
                count(metrics.messages()),
                count(metrics.hops()),
                count(metrics.cycles()),
                count(metrics.nccc()),
                count(metrics.solveTime().toMillis()))));
    result.notes().forEach(note -> page.element("p", note));
    page.element("h2", "Structure");
    if (problem.variables().size() > MOST_DRAWN) {
      page.element(
          "p",
          "The graph has more than "
              + MOST_DRAWN
              + " variables and is not drawn; 'dcop check --dot' writes it for Graphviz.");
    } else {
      List<String> names = problem.variables().stream().map(Variable::name).toList();
      List<String> agents = problem.agents();
      page.chart(
          "graph",
          "constraint graph; a colour is an agent, a square a function of three or more",
          Map.of(
              "names",
              names,
              "agents",
              problem.variables().stream()
                  .map(variable -> agents.indexOf(variable.agent()))
                  .toList(),
              "scopes",
              Dot.scopes(problem)));
      if (!result.parents().isEmpty()) {
        page.chart(
            "tree",
            "pseudo-tree",
            Map.of(
                "names",
                names,
                "parents",
                names.stream()
                    .map(
                        name ->
                            Optional.ofNullable(result.parents().get(name))
                                .map(names::indexOf)
                                .orElse(-1))
                    .toList()));
      }
    }
    page.element("h2", "Progress");
    page.chart(
        "curves",
        "cost and bound over time",
        curves(result, "ms", moment -> Math.max(0.01, moment.elapsed().toNanos() / 1e6)));
    page.chart("curves", "cost and bound over hops", curves(result, "hops", Progress::hops));
    page.chart("bars", "messages by type", metrics.messagesByType());
    if (!metrics.counters().isEmpty()) {
      page.chart("bars", "counters of the plugins", metrics.counters());
    }
    page.element("h2", "Assignment");
    if (result.cost().isEmpty()) {
      return page.element("p", "There is none.").html();
    }
    return page.table(
            Stream.concat(
                    Stream.of(List.of("variable", "agent", "value")),
                    problem.variables().stream()
                        .map(
                            variable ->
                                List.of(
                                    variable.name(),
                                    variable.agent(),
                                    String.valueOf(result.assignment().get(variable.name())))))
                .toList())
        .html();
  }

  private static Map<String, ?> curves(
      Result result, String axis, ToDoubleFunction<Progress> place) {
    return Map.of(
        "axis",
        axis,
        "series",
        List.of(
            curve("cost", result, place, Progress::cost),
            curve("bound", result, place, Progress::bound)));
  }

  private static Map<String, ?> curve(
      String name,
      Result result,
      ToDoubleFunction<Progress> place,
      Function<Progress, Optional<BigDecimal>> value) {
    return Map.of(
        "name",
        name,
        "points",
        result.history().stream()
            .flatMap(
                moment ->
                    value
                        .apply(moment)
                        .map(number -> List.of(place.applyAsDouble(moment), number.doubleValue()))
                        .stream())
            .toList());
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static String text(Optional<BigDecimal> number) {
    return number.map(BigDecimal::toPlainString).orElse("-");
  }
}
