package org.cachesim.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.compare.Comparison;

/**
 * A part of the page: its paragraphs, then its charts, then its tables.
 *
 * @param id its anchor
 */
public record Section(
    String id, String title, List<String> paragraphs, List<Plot> plots, List<Table> tables) {
  /** Whether it says nothing without its charts. */
  public boolean needsCharts() {
    return tables.isEmpty() && (id.equals(SizeCharts.ID) || id.equals(TimeChart.ID));
  }

  /** All the sections that apply, in the order of the page. */
  public static List<Section> all(Evaluation evaluation, Comparison comparison) {
    ExperimentResult result = evaluation.result();
    Pens pens = Pens.of(comparison);

    return Stream.of(
            Optional.ofNullable(result.advice())
                .flatMap(advice -> new ChangeTables(advice).section()),
            Optional.of(new SizeCharts(comparison, pens, result).section()),
            Optional.of(new RatioTables(comparison, pens, evaluation).section()),
            Optional.ofNullable(result.trace().caches())
                .map(caches -> new TierTables(result, caches).section()),
            Optional.of(new MissTables(result).section())
                .filter(misses -> !misses.tables().isEmpty()),
            Optional.of(new TimeChart(comparison, pens, result.trace()).section()),
            new PrefetchCosts(comparison, pens).section(),
            ModelFindings.classifiers(result),
            ModelFindings.mining(result),
            Optional.of(new SourceLines(result.trace().summary()).section()),
            Optional.of(new WorkloadFacts(result.trace()).section()))
        .flatMap(Optional::stream)
        .toList();
  }
}
