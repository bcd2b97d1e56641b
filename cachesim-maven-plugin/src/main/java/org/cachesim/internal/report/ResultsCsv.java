package org.cachesim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.estimate.LikelyError;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.support.file.JsonFile;
import org.cachesim.internal.support.text.Csv;
import org.cachesim.internal.support.text.Names;

/** The layout of {@code results.csv}. Users' scripts read it: columns may be added at the end. */
final class ResultsCsv {
  private record Row(String experiment, CellResult cell, Bound bound) {}

  private record Column(String name, Function<Row, String> text) {}

  private ResultsCsv() {}

  static String of(ExperimentResult result) {
    List<Column> columns = columns();
    TraceFacts.Sampled sample = result.trace().sample();
    if (sample != null) {
      columns.add(new Column("sample", row -> ratio(sample.share())));
      columns.add(error("hitRatioError", LikelyError::hitRatio));
      columns.add(error("byteHitRatioError", LikelyError::byteHitRatio));
    }
    if (result.trace().caches() != null) {
      for (Tiers.Tier tier : Tiers.Tier.values()) {
        columns.add(
            new Column(
                Names.of(tier) + "Hits", row -> Long.toString(row.cell().tiers().of(tier).hits())));
        columns.add(
            new Column(
                Names.of(tier) + "HitBytes",
                row -> Long.toString(row.cell().tiers().of(tier).hitBytes())));
      }
    }
    StringBuilder csv = new StringBuilder(line(columns.stream().map(Column::name)));
    List<Bound> bounds = result.trace().bounds();
    for (int i = 0; i < result.cells().size(); i++) {
      Row row = new Row(result.name(), result.cells().get(i), bounds.get(i % bounds.size()));
      csv.append(line(columns.stream().map(column -> column.text().apply(row))));
    }
    return csv.toString();
  }

  private static String line(Stream<String> fields) {
    return fields.collect(Collectors.joining(",", "", "\n"));
  }

  private static List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("experiment", row -> Csv.field(row.experiment())));
    columns.add(new Column("policy", row -> Csv.field(row.cell().policy())));
    columns.add(new Column("cacheSize", row -> Csv.field(row.cell().cacheSize())));
    columns.add(new Column("cacheBytes", row -> Long.toString(row.cell().cacheBytes())));
    columns.add(count("requests", Counts::requests));
    columns.add(count("hits", Counts::hits));
    columns.add(count("bytes", Counts::bytes));
    columns.add(count("hitBytes", Counts::hitBytes));
    columns.add(count("evictions", Counts::evictions));
    for (Metric metric : Metric.values()) {
      columns.add(
          new Column(
              metric.key(), row -> row.cell().value(metric).map(ResultsCsv::ratio).orElse("")));
    }
    columns.add(new Column("boundHitRatio", row -> ratio(row.bound().hitRatio())));
    columns.add(new Column("boundByteHitRatio", row -> ratio(row.bound().byteHitRatio())));
    columns.add(prefetch("prefetchPredicted", Counts.Prefetch::predicted));
    columns.add(prefetch("prefetchFetched", Counts.Prefetch::fetched));
    columns.add(prefetch("prefetchUsed", Counts.Prefetch::used));
    columns.add(prefetch("prefetchWasted", Counts.Prefetch::wasted));
    columns.add(prefetch("prefetchLate", Counts.Prefetch::late));
    columns.add(prefetch("prefetchBytes", Counts.Prefetch::bytes));
    return columns;
  }

  private static Column error(String name, ToDoubleFunction<LikelyError> error) {
    return new Column(
        name, row -> ratio(error.applyAsDouble(Objects.requireNonNull(row.cell().likelyError()))));
  }

  private static Column count(String name, Function<Counts, Long> count) {
    return new Column(name, row -> count.apply(row.cell().counts()).toString());
  }

  private static Column prefetch(String name, Function<Counts.Prefetch, Long> count) {
    return new Column(
        name,
        row ->
            Optional.ofNullable(row.cell().counts().prefetch())
                .map(count)
                .map(String::valueOf)
                .orElse(""));
  }

  /** The digits of {@code results.json}, with no exponent. */
  private static String ratio(double value) {
    return JsonFile.decimal(value).toPlainString();
  }
}
