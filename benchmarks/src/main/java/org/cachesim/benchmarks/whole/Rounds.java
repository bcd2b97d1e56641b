package org.cachesim.benchmarks.whole;

import org.cachesim.internal.support.error.BadInputException;
import picocli.CommandLine.Option;

/** The option that repeats a comparison, since one run says little on a noisy machine. */
final class Rounds {
  @Option(names = "--rounds", paramLabel = "N", description = "How often to run both sides.")
  int rounds = 3;

  int count() {
    if (rounds < 1) {
      throw new BadInputException("--rounds must be at least 1.");
    }
    return rounds;
  }
}
