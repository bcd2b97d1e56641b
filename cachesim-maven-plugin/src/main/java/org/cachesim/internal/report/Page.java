package org.cachesim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.report.chart.Charts;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.page.Section;
import org.jspecify.annotations.Nullable;

/**
 * What {@code report.html} shows.
 *
 * @param problem why there are no charts, if there are none
 */
record Page(
    Opening opening, List<Part> parts, @Nullable String problem, String fingerprint, long seed) {
  /** A section, with those of its plots that were drawn. */
  record Part(Section section, List<Figure> figures) {}

  /** A plot, and its drawing as an SVG element. */
  record Figure(Plot plot, String svg) {}

  static Page of(
      ExperimentResult result, Opening opening, List<Section> sections, Charts.Outcome charts) {
    List<Part> parts = new ArrayList<>();
    for (Section section : sections) {
      List<Figure> figures =
          section.plots().stream()
              .flatMap(
                  plot ->
                      Stream.ofNullable(charts.inline().get(plot.name()))
                          .map(svg -> new Figure(plot, svg)))
              .toList();
      if (charts.problem() == null || !section.needsCharts()) {
        parts.add(new Part(section, figures));
      }
    }
    return new Page(
        opening, parts, charts.problem(), result.trace().summary().fingerprint(), result.seed());
  }
}
