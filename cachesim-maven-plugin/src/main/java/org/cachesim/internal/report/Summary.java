package org.cachesim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/**
 * What {@code summary.md} shows. It is cut to fit a pull-request comment.
 *
 * @param guide how to read the tables, and what they leave out
 */
record Summary(Opening opening, List<Grid> grids, String guide) {
  private static final int MOST_POLICIES = 25;
  private static final int MOST_SIZES = 8;

  /** One metric, by policy and size. */
  record Grid(String title, List<String> sizes, List<Row> rows, List<String> bounds) {}

  record Row(String policy, List<Value> values) {}

  /** A ratio, with its traffic and its change on the baseline, if any, as a note. */
  record Value(String ratio, boolean best, String note) {}

  static Summary of(Opening opening, Comparison comparison, @Nullable Baseline baseline) {
    int sizes = comparison.sizes();
    int shown = Math.min(sizes, MOST_SIZES);
    // The configured size is never left out.
    List<Comparison> columns =
        IntStream.concat(
                IntStream.range(0, sizes)
                    .filter(
                        size -> comparison.curves().get(0).cells().get(size).isAtConfiguredSize()),
                IntStream.range(0, shown).map(i -> i * (sizes - 1) / Math.max(1, shown - 1)))
            .distinct()
            .limit(shown)
            .sorted()
            .mapToObj(comparison::only)
            .toList();
    List<String> guide = new ArrayList<>();
    if (comparison.curves().size() > 1) {
      guide.add(comparison.bestMeaning());
    }
    if (baseline != null) {
      guide.add("In brackets is the change on the baseline, in percentage points.");
    }
    if (comparison.showsTraffic()) {
      guide.add(Wording.TRAFFIC);
    }
    guide.add(
        shown < sizes || comparison.curves().size() > MOST_POLICIES
            ? "Only some of the policies and sizes fit here: report.html has them all."
            : "More is in report.html.");
    return new Summary(
        opening,
        Stream.of(Metric.HIT_RATIO, Metric.BYTE_HIT_RATIO)
            .map(metric -> grid(comparison, columns, metric, baseline))
            .toList(),
        String.join(" ", guide));
  }

  private static Grid grid(
      Comparison all, List<Comparison> columns, Metric metric, @Nullable Baseline baseline) {
    List<Row> rows = new ArrayList<>();
    for (Curve curve : all.ranked(metric).stream().limit(MOST_POLICIES).toList()) {
      rows.add(
          new Row(
              curve.policy() + (curve.ideal() ? " (ideal)" : ""),
              columns.stream()
                  .map(column -> value(column, curve.policy(), metric, baseline))
                  .toList()));
    }
    return new Grid(
        Wording.title(metric),
        columns.stream().map(column -> column.sizeLabel(0)).toList(),
        rows,
        columns.stream().map(column -> Human.percent(column.bound(metric).orElseThrow())).toList());
  }

  private static Value value(
      Comparison column, String policy, Metric metric, @Nullable Baseline baseline) {
    Curve curve = column.named(policy).orElseThrow();
    String change =
        Optional.ofNullable(baseline)
            .map(
                known ->
                    " ("
                        + curve.changeSince(known, metric).map(Wording::points).orElse("new")
                        + ")")
            .orElse("");
    return new Value(
        Human.percent(curve.mean(metric)),
        column.curves().size() > 1 && column.best(metric).contains(curve),
        change + (curve.cells().get(0).fetchesMoreOrLess() ? ", " + Wording.traffic(curve) : ""));
  }
}
