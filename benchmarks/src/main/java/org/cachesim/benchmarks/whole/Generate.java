package org.cachesim.benchmarks.whole;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the trace that the whole runs use, for profiling or for another simulator. */
@Command(
    name = "generate",
    description = "Writes an oracleGeneral trace: Zipf 0.8, log-normal sizes.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class Generate implements Runnable {
  @Parameters(paramLabel = "FILE", description = "Where to write it.")
  Path file;

  @Mixin TraceSize size = new TraceSize();

  @Option(
      names = "--unordered",
      description = "Draws the times at random, so that it needs sorting.")
  boolean unordered;

  @Override
  public void run() {
    size.trace(!unordered).write(file);
  }
}
