package org.cachesim.internal.experiment.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import org.cachesim.internal.trace.SampleLine;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.TraceSummary;

/** An experiment at a glance: what was read, then hit ratios by policy and size. */
public final class ConsoleSummary {
  private static final int SIZES_ACROSS = 6;
  private static final int SIZES_ACROSS_WITH_TRAFFIC = 4;

  private final ExperimentResult result;
  private final boolean showTraffic;
  private final List<String> lines = new ArrayList<>();

  private ConsoleSummary(ExperimentResult result) {
    this.result = result;
    showTraffic = result.cells().stream().anyMatch(CellResult::fetchesMoreOrLess);
  }

  public static List<String> lines(ExperimentResult result) {
    ConsoleSummary summary = new ConsoleSummary(result);
    summary.trace();
    summary.tables("Hit ratio", Metric.HIT_RATIO, Bound::hitRatio);
    summary.tables("Byte hit ratio", Metric.BYTE_HIT_RATIO, Bound::byteHitRatio);
    summary.legend();
    Optional.ofNullable(result.trace().caches())
        .ifPresent(caches -> summary.lines.addAll(new TierSummary(result, caches).lines()));
    summary.lines.addAll(new QuestionTables(result).lines());
    return summary.lines;
  }

  private void trace() {
    TraceFacts facts = result.trace();
    TraceSummary trace = facts.summary();
    Skipped skipped = trace.skipped();
    lines.addAll(source(trace));
    fact(
        "Read",
        Human.count(trace.requests(), "request")
            + " ("
            + Human.bytes(trace.bytes())
            + ") for "
            + Human.count(trace.objects(), "object")
            + " (footprint "
            + Human.bytes(trace.footprintBytes())
            + "), format "
            + trace.format());
    fact(
        "Dropped",
        skipped.total() == 0
            ? "nothing"
            : Human.count(skipped.total(), "line") + ": " + skipped.describe());
    fact(
        "Measured",
        facts.trainingRequests() == 0
            ? "every request, from an empty cache"
            : "the last "
                + Human.count(facts.measuredRequests(), "request")
                + ", after "
                + Human.count(facts.trainingRequests())
                + " to train and warm up");
    Optional.ofNullable(facts.caches())
        .ifPresent(
            caches ->
                lines.addAll(
                    Labelled.wrapped("Caches", caches.describe() + ". " + caches.guide())));
    result.sampleNote().ifPresent(note -> lines.addAll(Labelled.wrapped("Sample", note)));
    Observed observed = facts.loggedHits().orElse(null);
    if (observed != null) {
      fact(
          "Logged",
          "the real cache had a hit ratio of "
              + Human.percent(observed.hitRatio())
              + " and a byte hit ratio of "
              + Human.percent(observed.byteHitRatio())
              + (observed.requests() == facts.measuredRequests()
                  ? ""
                  : ", on the " + Human.count(observed.requests(), "request") + " that it marked"));
      if (facts.hasTiers()) {
        fact("", Arrangement.LOGGED_BY_EDGES);
      }
    }
    result.findings().forEach(finding -> fact("Model", finding.describe()));
  }

  /** What the log was taken for, and a few of its lines as they were understood. */
  public static List<String> source(TraceSummary trace) {
    List<List<String>> rows = new ArrayList<>(List.of(SampleLine.HEADS));
    trace.samples().forEach(sample -> rows.add(sample.cells()));
    // The key comes last and to the left, since it can be long.
    int key = SampleLine.HEADS.size() - 1;
    TextTable table = new TextTable();
    rows.forEach(row -> table.add(row.get(0), row.subList(1, key)));
    List<String> starts = table.lines();
    List<String> lines = new ArrayList<>(List.of(Labelled.line("Source", trace.source())));
    for (int i = 0; i < rows.size() && rows.size() > 1; i++) {
      lines.add(Labelled.line("", starts.get(i) + "  " + rows.get(i).get(key)));
    }
    return lines;
  }

  private void fact(String label, String text) {
    lines.add(Labelled.line(label, text));
  }

  private void tables(String title, Metric metric, ToDoubleFunction<Bound> ceiling) {
    int sizes = result.trace().bounds().size();
    int across = showTraffic ? SIZES_ACROSS_WITH_TRAFFIC : SIZES_ACROSS;
    if (sizes > across && result.policies().size() <= across) {
      sizesDown(title, metric, ceiling);
      return;
    }
    for (int from = 0; from < sizes; from += across) {
      int to = Math.min(sizes, from + across);
      List<CellResult> heads = result.cells().subList(from, to);
      List<Bound> bounds = result.trace().bounds().subList(from, to);
      TextTable table = new TextTable();
      table.add(title, heads.stream().map(cell -> plain(heading(result, cell))).toList());
      if (heads.stream()
          .anyMatch(
              cell ->
                  cell.cacheSize().endsWith("%")
                      || CacheSize.multiple(cell.cacheSize()).isPresent())) {
        table.add("", heads.stream().map(cell -> plain(Human.bytes(cell.cacheBytes()))).toList());
      }
      for (String policy : result.policies()) {
        table.add(
            "  " + policy,
            result.cellsOf(policy).subList(from, to).stream()
                .map(cell -> entry(cell, metric))
                .toList());
      }
      table.add(
          "  (upper bound)",
          bounds.stream()
              .map(bound -> plain(Human.percent(ceiling.applyAsDouble(bound))))
              .toList());
      table.add(
          "  (best / bound)",
          bounds.stream()
              .map(
                  bound ->
                      plain(shareOfBound(metric, bound.cacheBytes(), ceiling.applyAsDouble(bound))))
              .toList());
      lines.add("");
      lines.addAll(table.lines());
    }
  }

  /** For many sizes and few policies: a row for each size. */
  private void sizesDown(String title, Metric metric, ToDoubleFunction<Bound> ceiling) {
    List<Bound> bounds = result.trace().bounds();
    TextTable table = new TextTable();
    table.add(
        title,
        Stream.concat(result.policies().stream().map(this::plain), Stream.of("(upper bound)"))
            .toList());
    for (int i = 0; i < bounds.size(); i++) {
      int size = i;
      table.add(
          "  " + heading(result, result.cells().get(size)),
          Stream.concat(
                  result.policies().stream()
                      .map(policy -> entry(result.cellsOf(policy).get(size), metric)),
                  Stream.of(Human.percent(ceiling.applyAsDouble(bounds.get(size)))))
              .toList());
    }
    lines.add("");
    lines.addAll(table.lines());
  }

  /**
   * A size as written. A range's steps are bare numbers, which are entries if every object's size
   * is 1.
   */
  static String heading(ExperimentResult result, CellResult cell) {
    return cell.cacheSize().matches("\\d+") && !result.trace().summary().countsEntries()
        ? Human.bytes(cell.cacheBytes())
        : cell.cacheSize();
  }

  private String entry(CellResult cell, Metric metric) {
    boolean best =
        result.policies().size() > 1 && result.best(metric, cell.cacheBytes()).contains(cell);
    return Human.percent(cell.value(metric).orElseThrow())
        + (best ? "*" : " ")
        + traffic(cell.value(Metric.TRAFFIC_RATIO).orElseThrow());
  }

  /** Text that lines up with the ratios of the entries. */
  private String plain(String text) {
    return text + " ".repeat(1 + traffic(0).length());
  }

  private String traffic(double ratio) {
    return showTraffic ? String.format(Locale.ROOT, " [%.2f]", ratio) : "";
  }

  private String shareOfBound(Metric metric, long cacheBytes, double bound) {
    return result.cells().stream()
        .filter(
            cell ->
                bound > 0 && cell.cacheBytes() == cacheBytes && !cell.ideal() && !cell.prefetches())
        .flatMap(cell -> cell.value(metric).stream())
        .max(Comparator.naturalOrder())
        .map(best -> Human.percent(best / bound))
        .orElse("-");
  }

  private void legend() {
    lines.add("");
    lines.add(
        (result.policies().size() > 1 ? "* Best real policy at that size. " : "")
            + "Without prefetching, no cache "
            + (result.trace().caches() == null ? "of that size" : "with all that room")
            + " can pass the bound."
            + (result.cells().stream().anyMatch(CellResult::server)
                ? " A server can, since it may hold more than its size."
                : ""));
    if (showTraffic) {
      lines.add(
          "[ ] Traffic ratio: bytes fetched, any prefetches included, for each byte served. Lower is better.");
    }
    List<String> ideal =
        result.cells().stream()
            .filter(CellResult::ideal)
            .map(CellResult::policy)
            .distinct()
            .toList();
    if (!ideal.isEmpty()) {
      lines.add(
          "Not real policies, since they look ahead or ignore the size: "
              + String.join(", ", ideal)
              + ".");
    }
  }
}
