package org.cachesim.internal.report;

import java.nio.file.Path;
import org.cachesim.internal.gate.Evaluation;
import org.cachesim.internal.input.Printable;
import org.cachesim.internal.output.OutputFolder;
import org.cachesim.internal.storage.AtomicFile;
import org.cachesim.internal.work.Journal;
import org.cachesim.internal.work.Workers;

/** Writes the reports of one goal's experiments. It shares nothing with any other goal. */
public final class Reports {
  private final Journal journal;

  /** Make it before the experiments run. */
  public Reports(Path outputDirectory, Workers workers, Journal journal) {
    this.journal = journal;
  }

  /** Removes the list of an earlier run's reports, which the next run makes untrue. */
  public static void removeIndex(Path outputDirectory) {}

  /** Writes one experiment's files. */
  public void write(Evaluation evaluation, OutputFolder folder) {
    AtomicFile.write(folder.path().resolve("results.csv"), ResultsCsv.of(evaluation.result()));
    journal.info("Results: " + Printable.of(folder.path().toString()));
  }

  /** Lists the reports that were written, if there are several. */
  public void writeIndex() {}
}
