package org.dcopkit.benchmarks.internal.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dcopkit.benchmarks.internal.experiment.Case;
import org.dcopkit.benchmarks.internal.experiment.Experiment;
import org.dcopkit.benchmarks.internal.experiment.Metric;
import org.dcopkit.benchmarks.internal.experiment.Row;

/** The results of an experiment as text, CSV and a page. */
public final class ExperimentReport {
  private static final int CURVE_POINTS = 60;

  private final Experiment experiment;
  private final List<Row> rows;
  private final Map<String, List<Cell>> groups;

  public ExperimentReport(Experiment experiment, List<Case> cases, List<Row> rows) {
    this.experiment = experiment;
    this.rows = rows;
    groups =
        Cell.all(experiment, cases, rows).stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.of().group(), LinkedHashMap::new, Collectors.toList()));
  }

  /** The tables of the first metric. */
  public String text() {
    Metric metric = experiment.shownMetrics().get(0);
    return groups.entrySet().stream()
        .map(
            group ->
                group.getKey()
                    + ": "
                    + metric.key()
                    + "\n"
                    + Tables.text(Tables.summary(group.getValue(), metric, true)))
        .collect(Collectors.joining("\n"));
  }

  public String csv() {
    return Tables.csv(rows);
  }

  public String html(List<String> faults) {
    Page page = new Page(experiment.title());
    faults.forEach(fault -> page.element("mark", fault));
    page.element("p", Objects.requireNonNullElse(experiment.description(), ""));
    page.element(
        "p",
        experiment.seedCount()
            + " seeds, with a time-out of "
            + Tables.number(experiment.limit().toMillis() / 1000.0)
            + " s for each run. Bars are 95% intervals. "
            + "A triangle, or ≥ in a table, marks a point with runs that a time-out or the limit on hops stopped; they count with what they had reached.");
    List<Metric> metrics = experiment.shownMetrics();
    groups.forEach(
        (group, cells) -> {
          page.element("h2", group);
          for (Metric metric : metrics) {
            page.element("h3", metric.key());
            page.chart(
                "intervals",
                "mean",
                intervals(
                    cells,
                    metric,
                    s -> List.of(s.mean(), Math.max(s.min(), s.meanLow()), s.meanHigh())));
            page.chart(
                "intervals",
                "median",
                intervals(cells, metric, s -> List.of(s.median(), s.medianLow(), s.medianHigh())));
            page.table(Tables.summary(cells, metric, metric.equals(metrics.get(0))));
          }
          if (metrics.contains(Metric.COST)) {
            curves(page, cells, "time", "ms", Row::curve);
            if (metrics.contains(Metric.HOPS)) {
              curves(
                  page,
                  cells,
                  "hops",
                  "hops",
                  row -> Objects.requireNonNullElse(row.hopCurve(), List.of()));
            }
          }
        });
    return page.html();
  }

  private Map<String, ?> intervals(
      List<Cell> cells, Metric metric, Function<Summary, List<Double>> interval) {
    List<Map<String, ?>> series =
        experiment.stacks().stream()
            .<Map<String, ?>>map(
                stack ->
                    Map.of(
                        "name",
                        stack.name(),
                        "points",
                        cells.stream()
                            .filter(cell -> cell.stack().equals(stack))
                            .map(
                                cell ->
                                    Map.of(
                                        "interval",
                                        cell.summary(metric).map(interval).orElse(List.of()),
                                        "cut",
                                        cell.timeOuts() > 0))
                            .toList()))
            .toList();
    return Map.of(
        "axis",
        cells.get(0).of().axis(),
        "metric",
        metric.key(),
        "labels",
        cells.stream().map(cell -> cell.of().label()).distinct().toList(),
        "series",
        series);
  }

  private static void curves(
      Page page,
      List<Cell> cells,
      String over,
      String axis,
      Function<Row, List<List<BigDecimal>>> curve) {
    page.element("h3", "cost over " + over + ": the mean best cost, from when every run has one");
    cells.stream()
        .collect(Collectors.groupingBy(Cell::of, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (each, same) ->
                page.chart(
                    "curves",
                    each.axis() + " " + each.label(),
                    Map.of(
                        "axis",
                        axis,
                        "series",
                        same.stream()
                            .map(
                                cell ->
                                    Map.of(
                                        "name",
                                        cell.stack().name(),
                                        "points",
                                        meanCurve(cell.rows().stream().map(curve).toList())))
                            .toList())));
  }

  private static List<List<Double>> meanCurve(List<List<List<BigDecimal>>> runs) {
    if (runs.isEmpty() || runs.stream().anyMatch(List::isEmpty)) {
      return List.of();
    }
    double first =
        runs.stream().mapToDouble(run -> run.get(0).get(0).doubleValue()).reduce(0.01, Math::max);
    double last =
        runs.stream()
            .mapToDouble(run -> run.get(run.size() - 1).get(0).doubleValue())
            .reduce(first, Math::max);
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToObj(
            i -> {
              double place =
                  i == CURVE_POINTS
                      ? last
                      : first * Math.pow(last / first, (double) i / CURVE_POINTS);
              return List.of(
                  place,
                  runs.stream().mapToDouble(run -> costAt(run, place)).average().orElseThrow());
            })
        .toList();
  }

  private static double costAt(List<List<BigDecimal>> run, double place) {
    return run.stream()
        .filter(point -> point.get(0).doubleValue() <= place)
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .get(1)
        .doubleValue();
  }
}
