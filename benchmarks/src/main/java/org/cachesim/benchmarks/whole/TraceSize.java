package org.cachesim.benchmarks.whole;

import org.cachesim.benchmarks.input.ZipfTrace;
import picocli.CommandLine.Option;

/** The options that size a generated binary trace. */
final class TraceSize {
  @Option(names = "--requests", paramLabel = "N", description = "The trace's requests.")
  long requests = 10_000_000;

  @Option(
      names = "--objects",
      paramLabel = "N",
      description = "The objects that they are drawn from.")
  int objects = 1_000_000;

  ZipfTrace trace(boolean ordered) {
    return new ZipfTrace(requests, objects, ordered);
  }
}
