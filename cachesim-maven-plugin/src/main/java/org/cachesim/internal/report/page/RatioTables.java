package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.support.text.Human;

/** Every policy's ratios: a table of their means, and one for each cache size. */
record RatioTables(Comparison all, Pens pens, Evaluation evaluation) {
  /** Past this many rows in all, only the first table and those with a violation start open. */
  private static final int MOST_OPEN_ROWS = 40;

  /**
   * A column of a table.
   *
   * @param ratio whether it has the metric itself, and not a figure made from it
   */
  private record Column(Metric metric, String head, boolean ratio, Function<Curve, Entry> entry) {}

  Section section() {
    List<Table> tables = new ArrayList<>();
    if (all.sizes() > 1) {
      tables.add(table("Mean over the " + all.sizes() + " cache sizes", all, true));
    }
    boolean open = all.sizes() == 1 || all.sizes() * all.curves().size() <= MOST_OPEN_ROWS;
    for (int size = 0; size < all.sizes(); size++) {
      long bytes = all.cacheBytes(size);
      boolean fails =
          evaluation.violations().stream()
              .anyMatch(check -> Objects.equals(check.cacheBytes(), bytes));
      tables.add(table("At " + all.sizeLabel(size), all.only(size), open || fails));
    }
    return new Section("results", "Results", List.of(guide()), List.of(), tables);
  }

  private String guide() {
    String reference = all.reference().policy();
    return (all.curves().size() == 1
            ? ""
            : all.bestMeaning()
                + " “Over "
                + reference
                + "” is the improvement ratio: the gain as a share of that policy's result"
                + (all.sizes() == 1 ? ". " : ", averaged over the sizes in the first table. "))
        + "“Of bound” is the result as a share of the upper bound."
        + (evaluation.baseline() == null
            ? ""
            : " “Change” is on the baseline; that of a percentage is in points.")
        + (all.showsTraffic() ? " " + Wording.TRAFFIC : "");
  }

  private Table table(String caption, Comparison comparison, boolean open) {
    List<Table.Group> groups = new ArrayList<>(List.of(new Table.Group("", 1)));
    List<Column> columns = new ArrayList<>();
    for (Metric metric :
        List.of(
            Metric.HIT_RATIO,
            Metric.BYTE_HIT_RATIO,
            Metric.TRAFFIC_RATIO,
            Metric.LATENCY_SAVED_RATIO)) {
      if (metric == Metric.TRAFFIC_RATIO ? all.showsTraffic() : comparison.has(metric)) {
        List<Column> own = columns(comparison, metric);
        groups.add(new Table.Group(Wording.title(metric), own.size()));
        columns.addAll(own);
      }
    }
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
    Observed observed = evaluation.result().trace().loggedHits().orElse(null);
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
    List<String> heads =
        Stream.concat(Stream.of("Policy"), columns.stream().map(Column::head)).toList();
    return new Table(caption, groups, heads, rows, foot, open, "");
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
              curve -> Entry.of(curve.improvementOver(reference, metric), Wording::gain)));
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
            .noted(curve.prefetches() ? Wording.traffic(curve) : "");
  }

  private static Entry change(Curve curve, Baseline baseline, Metric metric) {
    Optional<Double> change = curve.changeSince(baseline, metric);
    return Entry.of(change, metric == Metric.TRAFFIC_RATIO ? Wording::difference : Wording::points)
        .styled(
            change
                .filter(rise -> rise != 0)
                .map(rise -> (rise > 0) == metric.higherIsBetter() ? "better" : "worse")
                .orElse("same"));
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
