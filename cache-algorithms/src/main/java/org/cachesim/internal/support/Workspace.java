package org.cachesim.internal.support;

import java.nio.file.Path;
import org.cachesim.internal.support.file.Allowance;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;

/**
 * Where and with what a run works, none of which changes its results.
 *
 * @param directory holds what is kept between runs: compiled traces, trained models and their
 *     output
 * @param mappings has the files that the work maps; closing the workspace ends all use of them
 * @param allowance the disk for scores and forecasts
 */
public record Workspace(
    Path directory, Workers workers, Journal journal, Mappings mappings, Allowance allowance)
    implements AutoCloseable {
  public Workspace(Path directory, Workers workers, Journal journal, Mappings mappings) {
    this(directory, workers, journal, mappings, Allowance.NONE);
  }

  public Workspace(Path directory, Workers workers, Journal journal) {
    this(directory, workers, journal, new Mappings());
  }

  /** A silent one in the same place, whose files can be given back before these. */
  public Workspace apart() {
    return new Workspace(directory, workers, Journal.SILENT);
  }

  public Scratch scratch() {
    return new Scratch(directory.resolve("scratch"), mappings);
  }

  @Override
  public void close() {
    mappings.close();
  }
}
