package org.cachesim.internal.experiment.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.study.AcrossTraces.Standing;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.TextTable;
import org.jspecify.annotations.Nullable;

/** A study's summary for people: a table for each cache size. */
public final class SummaryTables {
  /** A row's name and its entries. */
  public record Row(String label, List<String> entries) {}

  /** The policies at one size, in the order declared. */
  public record Table(Row head, List<Row> rows) {}

  private static final List<String> HEADS =
      List.of("Hit ratio", "SD", "Rank", "vs lru", "Byte hit ratio", "SD", "Rank", "vs lru");

  private SummaryTables() {}

  public static List<Table> of(AcrossTraces summary) {
    boolean prefetches =
        summary.standings().stream().anyMatch(standing -> is(standing, Metric.PREFETCH_RECALL));
    List<String> heads = new ArrayList<>(HEADS);
    if (prefetches) {
      heads.add("Traffic");
    }
    Map<String, Map<String, List<String>>> bySize = new LinkedHashMap<>();
    for (Standing standing : summary.standings()) {
      List<String> row =
          bySize
              .computeIfAbsent(standing.cacheSize(), size -> new LinkedHashMap<>())
              .computeIfAbsent(standing.policy(), policy -> new ArrayList<>());
      if (is(standing, Metric.HIT_RATIO) || is(standing, Metric.BYTE_HIT_RATIO)) {
        row.add(Human.percent(standing.mean()));
        row.add(number("%.2f", 100, standing.standardDeviation()));
        row.add(number("%.1f", 1, standing.meanRank()));
        row.add(number("%+.1f", 100, overLru(summary, standing)));
      } else if (prefetches && is(standing, Metric.TRAFFIC_RATIO)) {
        row.add(number("%.2f", 1, standing.mean()));
      }
    }
    List<Table> tables = new ArrayList<>();
    bySize.forEach(
        (size, rows) ->
            tables.add(
                new Table(
                    new Row("At " + size, heads),
                    rows.entrySet().stream()
                        .map(row -> new Row(row.getKey(), row.getValue()))
                        .toList())));
    return tables;
  }

  private static @Nullable Double overLru(AcrossTraces summary, Standing standing) {
    return summary.standings().stream()
        .filter(
            lru ->
                lru.policy().equals(Scores.REFERENCE)
                    && lru.cacheSize().equals(standing.cacheSize())
                    && lru.metric().equals(standing.metric()))
        .findFirst()
        .map(lru -> standing.mean() - lru.mean())
        .orElse(null);
  }

  /** How to read the tables. */
  public static List<String> legend(AcrossTraces summary) {
    boolean compared =
        summary.standings().stream().anyMatch(standing -> standing.betterThanLru() != null);
    return List.of(
        "Means over "
            + Human.count(summary.traces().size(), "trace")
            + ", which weigh the same. SD: standard deviation, in points."
            + (summary.sample() == null
                ? ""
                : " All are estimates, from samples of "
                    + Human.percent(summary.sample())
                    + " of the objects."),
        "Rank: mean place among the real policies. vs lru: "
            + (compared
                ? "difference of the means, in points."
                : "add lru to the policies to see it."));
  }

  public static List<String> console(AcrossTraces summary) {
    List<String> lines = new ArrayList<>();
    for (Table table : of(summary)) {
      TextTable text = new TextTable();
      text.add(table.head().label(), table.head().entries());
      table.rows().forEach(row -> text.add("  " + row.label(), row.entries()));
      lines.add("");
      lines.addAll(text.lines());
    }
    lines.add("");
    lines.addAll(legend(summary));
    return lines;
  }

  static String markdown(AcrossTraces summary) {
    List<String> lines =
        new ArrayList<>(List.of("## cachesim: `" + summary.experiment() + "`", ""));
    List<String> failed =
        summary.traces().stream()
            .filter(trace -> trace.violations() > 0)
            .map(trace -> "`" + trace.name() + "`")
            .toList();
    if (!failed.isEmpty()) {
      lines.add("**Thresholds are violated** on " + String.join(", ", failed) + ".\n");
    }
    for (Table table : of(summary)) {
      lines.add(line(table.head().label(), table.head().entries()));
      lines.add(line("---", Collections.nCopies(table.head().entries().size(), "---:")));
      for (Row row : table.rows()) {
        String policy = Printable.of(row.label()).replace('`', '\'').replace("|", "\\|");
        lines.add(line("`" + policy + "`", row.entries()));
      }
      lines.add("");
    }
    lines.addAll(legend(summary));
    return String.join("\n", lines) + "\n";
  }

  private static String line(String label, List<String> entries) {
    return "| " + label + " | " + String.join(" | ", entries) + " |";
  }

  private static boolean is(Standing standing, Metric metric) {
    return standing.metric().equals(metric.key());
  }

  private static String number(String pattern, int scale, @Nullable Double value) {
    return value == null ? "-" : String.format(Locale.ROOT, pattern, scale * value);
  }
}
