package org.dcopkit.benchmarks.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dcopkit.benchmarks.internal.experiment.Case;
import org.dcopkit.benchmarks.internal.experiment.Experiment;
import org.dcopkit.benchmarks.internal.experiment.Metric;
import org.dcopkit.benchmarks.internal.experiment.Row;

/** The runs of one stack on one case. */
record Cell(Case of, Experiment.Stack stack, List<Row> rows) {
  /** By case, and within it by stack. */
  static List<Cell> all(Experiment experiment, List<Case> cases, List<Row> rows) {
    Map<List<String>, List<Row>> grouped =
        rows.stream()
            .collect(
                Collectors.groupingBy(row -> List.of(row.problem(), row.label(), row.stack())));
    return cases.stream()
        .flatMap(
            each ->
                experiment.stacks().stream()
                    .map(
                        stack ->
                            new Cell(
                                each,
                                stack,
                                grouped.getOrDefault(
                                    List.of(each.group(), each.label(), stack.name()), List.of()))))
        .toList();
  }

  /** Over the runs that have the metric, those that timed out included. */
  Optional<Summary> summary(Metric metric) {
    double[] sample = sample(metric);
    return sample.length == 0 ? Optional.empty() : Optional.of(Summary.of(sample));
  }

  double[] sample(Metric metric) {
    return rows.stream()
        .flatMap(row -> row.measure(metric).stream())
        .mapToDouble(BigDecimal::doubleValue)
        .toArray();
  }

  long timeOuts() {
    return rows.stream().filter(Row::wasCutShort).count();
  }

  long errors() {
    return rows.stream().filter(Row::failed).count();
  }

  String published() {
    return stack.published() == null
        ? ""
        : Objects.requireNonNullElse(stack.published().get(of.label()), "");
  }
}
