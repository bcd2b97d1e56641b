package org.cachesim.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.output.OutputFolder;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.study.AcrossTraces;
import org.cachesim.internal.report.chart.Charts;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.page.Section;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;

/** Writes the reports of one goal's experiments. It shares nothing with any other goal. */
public final class Reports {
  private final Index index;
  private final Journal journal;
  private final Charts charts;
  private final List<Opening> written = new ArrayList<>();
  private final List<AcrossTraces> studies = new ArrayList<>();

  /** Make it before the experiments run: it gets ready to draw while they do. */
  public Reports(Path outputDirectory, Workers workers, Journal journal) {
    this.journal = journal;
    index = Index.in(outputDirectory);
    charts = new Charts(workers);
  }

  /** Removes the list of an earlier run's reports, which the next run makes untrue. */
  public static void removeIndex(Path outputDirectory) {
    Index.in(outputDirectory).remove();
  }

  /** Writes one experiment's files, those that CI servers read first. */
  public void write(Evaluation evaluation, OutputFolder folder) {
    ExperimentResult result = evaluation.result();
    Comparison comparison = Comparison.of(result);
    Opening opening = Opening.of(evaluation, comparison);
    Path path = folder.path();
    AtomicFile.write(path.resolve("results.csv"), ResultsCsv.of(result));
    AtomicFile.write(path.resolve("junit.xml"), Templates.markup("junit.xml", opening));
    AtomicFile.write(
        path.resolve("summary.md"),
        Templates.markdown("summary.md", Summary.of(opening, comparison, evaluation.baseline())));

    List<Section> sections = Section.all(evaluation, comparison);
    Charts.Outcome drawn =
        charts.draw(
            sections.stream().flatMap(section -> section.plots().stream()).toList(),
            folder.charts());
    if (drawn.problem() != null && written.isEmpty()) {
      journal.warn(drawn.problem());
    }
    Path report = path.resolve("report.html");
    AtomicFile.write(
        report, Templates.markup("report.html", Page.of(result, opening, sections, drawn)));
    written.add(opening);
    journal.info("Report: " + Printable.of(report.toString()));
  }

  /** Has the index show a study's summary, with a link to each of its traces. */
  public void add(AcrossTraces study) {
    studies.add(study);
  }

  /** Lists the reports that were written, if there are several or they are a study's. */
  public void writeIndex() {
    if (written.size() > 1 || !studies.isEmpty()) {
      index.write(
          written.stream().filter(opening -> !opening.name().contains("/")).toList(),
          studies,
          journal);
    }
  }
}
