package org.cachesim.internal.model;

import java.nio.file.Path;
import org.cachesim.internal.storage.Scratch;
import org.cachesim.internal.work.Journal;
import org.cachesim.internal.work.Workers;

/**
 * Where and with what a run works, none of which changes its results.
 *
 * @param directory holds what is kept between runs: compiled traces and trained models
 */
public record Workspace(Path directory, Workers workers, Journal journal) {
  public Scratch scratch() {
    return new Scratch(directory.resolve("scratch"));
  }
}
