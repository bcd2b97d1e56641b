package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.classifier.ClassifierRates;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.usage.topic.TopicMining;
import org.cachesim.internal.report.chart.Axis;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.chart.Plot.Point;
import org.cachesim.internal.report.chart.Plot.Series;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/** The sections on the models that policies learnt: classifiers, and what was mined from visits. */
final class ModelFindings {
  private static final List<String> HEADS =
      List.of("Classifier", "CCR", "TPR", "TNR", "G-mean", "Rows learnt from", "Rows judged");

  private ModelFindings() {}

  static Optional<Section> classifiers(ExperimentResult result) {
    List<Table.Row> rows =
        result.findings(ClassifierRates.class).stream().map(ModelFindings::row).toList();
    String guide =
        "A classifier predicts whether an object will be asked for again. CCR is the share of"
            + " measured requests that it got right, TPR that among objects that did come back, TNR"
            + " that among the others, and G-mean the geometric mean of those two.";
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "classifiers",
                "Classifiers",
                List.of(guide),
                List.of(),
                List.of(Table.of("Rates", "", HEADS, rows))));
  }

  private static Table.Row row(ClassifierRates rates) {
    return Table.Row.of(
        rates.classifier(),
        rate(rates.ccr()),
        rate(rates.tpr()),
        rate(rates.tnr()),
        rate(rates.gmean()),
        Entry.count(rates.trainingRows()),
        Entry.count(rates.confusion().rows()));
  }

  private static Entry rate(@Nullable Double rate) {
    return Entry.of(Optional.ofNullable(rate), Confusion::show);
  }

  /** Every finding but the classifiers', in its own words. */
  static Optional<Section> mining(ExperimentResult result) {
    List<String> lines =
        result.findings().stream()
            .filter(finding -> !(finding instanceof ClassifierRates))
            .map(finding -> finding.describe() + ".")
            .toList();
    List<TopicMining.Found> fits = result.findings(TopicMining.Found.class);
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "models",
                "What was mined",
                List.of(String.join(" ", lines)),
                fits.isEmpty() ? List.of() : List.of(convergence(fits)),
                List.of()));
  }

  private static Plot convergence(List<TopicMining.Found> fits) {
    List<Series> series = new ArrayList<>();
    for (TopicMining.Found fit : fits.subList(0, Math.min(fits.size(), Pen.MOST))) {
      List<Double> steps = fit.logLikelihood();
      series.add(
          new Series(
              fit.model() + ", " + Human.count(fit.topics(), "topic"),
              Pen.neutral(series.size()),
              IntStream.range(0, steps.size())
                  .mapToObj(i -> new Point(i + 1, steps.get(i)))
                  .toList()));
    }
    DoubleSummaryStatistics range = Plot.range(series, Point::y);
    return new Plot(
        "plsa",
        "Convergence of PLSA",
        fits.stream().map(Finding::describe).collect(Collectors.joining(". ", "", ".")),
        Axis.counts("EM step", 0, Plot.range(series, Point::x).getMax()),
        Axis.counts("Log-likelihood", range.getMin(), range.getMax()),
        series);
  }
}
