package org.cachesim.internal.support;

import java.nio.file.Path;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;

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
