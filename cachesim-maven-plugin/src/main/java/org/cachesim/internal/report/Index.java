package org.cachesim.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.experiment.study.AcrossTraces;
import org.cachesim.internal.experiment.study.SummaryTables;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;

/**
 * The page that lists a run's reports. The output directory may be one of the user's own, such as a
 * web site's, so an {@code index.html} that we did not write is never touched.
 */
record Index(Path file) {
  private static final String MARK = "<meta name=\"generator\" content=\"cachesim\">";
  private static final int MARK_WITHIN = 512;

  private record StudySection(
      String name,
      List<SummaryTables.Table> tables,
      List<String> legend,
      boolean failed,
      List<Link> traces) {
    static StudySection of(AcrossTraces study) {
      return new StudySection(
          study.experiment(),
          SummaryTables.of(study),
          SummaryTables.legend(study),
          study.traces().stream().anyMatch(trace -> trace.violations() > 0),
          study.traces().stream()
              .map(
                  trace ->
                      new Link(trace.name(), Human.count(trace.requests()), trace.violations()))
              .toList());
    }
  }

  private record Link(String name, String requests, int violations) {}

  static Index in(Path outputDirectory) {
    return new Index(outputDirectory.resolve("index.html"));
  }

  void remove() {
    try {
      if (!isForeign()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(file, e);
    }
  }

  void write(List<Opening> experiments, List<AcrossTraces> studies, Journal journal) {
    String name = Printable.of(file.toString());
    if (isForeign()) {
      journal.warn("The reports are not listed, since " + name + " is not ours to replace.");
      return;
    }
    Map<String, Object> page =
        Map.of(
            "title",
            Human.count(experiments.size() + studies.size(), "experiment"),
            "experiments",
            experiments,
            "studies",
            studies.stream().map(StudySection::of).toList());
    AtomicFile.write(file, Templates.markup("index.html", page));
    journal.info("All reports: " + name);
  }

  private boolean isForeign() {
    try (InputStream in = Files.newInputStream(file)) {
      return !new String(in.readNBytes(MARK_WITHIN), StandardCharsets.UTF_8).contains(MARK);
    } catch (IOException e) {
      return Files.exists(file);
    }
  }
}
