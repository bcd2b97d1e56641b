package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.support.text.Human;

/** Every policy's ratios: one table, for any cache size or for the mean over them. */
record RatioTables(Comparison all, Pens pens, Evaluation evaluation) {

  /**
   * A column of a table.
   *
   * @param ratio whether it has the metric itself, and not a figure made from it
   */
  private record Column(Metric metric, String head, boolean ratio, Function<Curve, Entry> entry) {}

  Section section() {
    int first = firstShown();
    List<Table.View> views = new ArrayList<>();
    if (all.sizes() > 1) {
      views.add(view("Mean over the " + all.sizes() + " sizes", all, first < 0));
    }
    IntStream.range(0, all.sizes())
        .forEach(size -> views.add(view(all.sizeLabel(size), all.only(size), size == first)));
    List<Column> columns = columns(all);
    List<Table.Group> groups = new ArrayList<>(List.of(new Table.Group("", 1)));
    columns.stream()
        .collect(Collectors.groupingBy(Column::metric, TreeMap::new, Collectors.counting()))
        .forEach(
            (metric, span) -> groups.add(new Table.Group(Wording.title(metric), span.intValue())));
    List<String> heads =
        Stream.concat(Stream.of("Policy"), columns.stream().map(Column::head)).toList();
    Table table =
        new Table(
            all.sizes() > 1 ? "By cache size" : "At " + all.sizeLabel(0), groups, heads, views, "");
    return new Section("results", "Results", List.of(guide()), List.of(), List.of(table));
  }

  /**
   * The place of a size with a violation, or else of a server's own or the only one; or -1 for the
   * mean.
   */
  private int firstShown() {
    CellResult main = evaluation.result().mainCell();
    List<Long> sizes = all.bounds().stream().map(Bound::cacheBytes).toList();
    return Stream.concat(
            evaluation.violations().stream()
                .flatMap(check -> Stream.ofNullable(check.cacheBytes())),
            Stream.of(main.cacheBytes())
                .filter(bytes -> sizes.size() == 1 || main.isAtConfiguredSize()))
        .map(sizes::indexOf)
        .findFirst()
        .orElse(-1);
  }

  private String guide() {
    String reference = all.reference().policy();
    return (all.curves().size() == 1
            ? ""
            : all.bestMeaning()
                + " “Over "
                + reference
                + "” is the difference from that policy, in percentage points. ")
        + "“Of bound” is the result as a share of the upper bound."
        + (evaluation.baseline() == null
            ? ""
            : " “Change” is on the baseline; that of a percentage is in points.")
        + (all.showsTraffic() ? " " + Wording.TRAFFIC : "");
  }

  private List<Column> columns(Comparison comparison) {
    return Stream.of(
            Metric.HIT_RATIO,
            Metric.BYTE_HIT_RATIO,
            Metric.TRAFFIC_RATIO,
            Metric.LATENCY_SAVED_RATIO)
        .filter(metric -> metric == Metric.TRAFFIC_RATIO ? all.showsTraffic() : all.has(metric))
        .flatMap(metric -> columns(comparison, metric).stream())
        .toList();
  }

  private Table.View view(String label, Comparison comparison, boolean chosen) {
    List<Column> columns = columns(comparison);
    List<Table.Row> rows =
        comparison.ranked(Metric.HIT_RATIO).stream()
            .map(
                curve ->
                    pens.row(
                        curve,
                        columns.stream().map(column -> column.entry().apply(curve)).toList()))
            .toList();
    List<Table.Row> foot = new ArrayList<>();
    foot.add(foot("upper bound", Pen.LIMIT, columns, comparison::bound));
    Observed observed = evaluation.result().trace().comparableHits().orElse(null);
    if (observed != null) {
      Map<Metric, Double> logged =
          Map.of(
              Metric.HIT_RATIO,
              observed.hitRatio(),
              Metric.BYTE_HIT_RATIO,
              observed.byteHitRatio());
      foot.add(
          foot(
              "real cache, at its own size",
              Pen.LOGGED,
              columns,
              metric -> Optional.ofNullable(logged.get(metric))));
    }
    return new Table.View(label, rows, foot, chosen);
  }

  private List<Column> columns(Comparison comparison, Metric metric) {
    List<Column> columns = new ArrayList<>();
    List<Curve> best =
        metric.higherIsBetter() && comparison.curves().size() > 1
            ? comparison.best(metric)
            : List.of();
    columns.add(
        new Column(
            metric,
            "Result",
            true,
            curve -> ratio(curve, metric).styled(best.contains(curve) ? "first best" : "first")));
    if (comparison.bound(metric).isPresent()) {
      columns.add(
          new Column(
              metric,
              "Of bound",
              false,
              curve -> Entry.of(comparison.shareOfBound(curve, metric), Wording::share)));
    }
    Curve reference = comparison.reference();
    if (comparison.curves().size() > 1 && metric.higherIsBetter()) {
      columns.add(
          new Column(
              metric,
              "Over " + reference.policy(),
              false,
              curve -> Entry.of(curve.mean(metric) - reference.mean(metric), Wording::points)));
    }
    Baseline baseline = evaluation.baseline();
    if (baseline != null) {
      columns.add(new Column(metric, "Change", false, curve -> change(curve, baseline, metric)));
    }
    return columns;
  }

  private static Entry ratio(Curve curve, Metric metric) {
    return metric == Metric.TRAFFIC_RATIO
        ? Entry.of(curve.mean(metric), Wording::decimal)
        : Entry.of(curve.mean(metric), Human::percent)
            .noted(
                curve.prefetches()
                    ? Wording.traffic(curve)
                    : curve
                        .likelyError(metric)
                        .map(error -> "±" + Wording.decimal(100 * error))
                        .orElse(""));
  }

  private static Entry change(Curve curve, Baseline baseline, Metric metric) {
    Optional<Double> change = curve.changeSince(baseline, metric);
    return Entry.of(change, metric == Metric.TRAFFIC_RATIO ? Wording::difference : Wording::points)
        .styled(Entry.verdict(change.orElse(0.0), metric));
  }

  private static Table.Row foot(
      String name, Pen pen, List<Column> columns, Function<Metric, Optional<Double>> value) {
    Entry blank = new Entry("", null, "", "", null);
    return new Table.Row(
        name,
        pen,
        "",
        columns.stream()
            .map(
                column ->
                    column.ratio()
                        ? Entry.of(value.apply(column.metric()), Human::percent).styled("first")
                        : blank)
            .toList());
  }
}
