package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;

/**
 * What a program took from start to end.
 *
 * @param peakBytes its greatest resident memory, mapped files included; empty except on Linux
 */
record Cost(double seconds, OptionalLong peakBytes) {
  private static final int POLL_MILLIS = 25;
  private static final int LINES_SHOWN = 15;

  /** Runs a program, with all that it prints going to a file. It must succeed. */
  static Cost of(ProcessBuilder program, Path output) throws IOException, InterruptedException {
    String name = Printable.quote(program.command().get(0));
    program.redirectErrorStream(true).redirectOutput(output.toFile());
    long start = System.nanoTime();
    Process process;
    try {
      process = program.start();
    } catch (IOException e) {
      throw new BadInputException("Cannot start " + name + ". Install it, or give its path.", e);
    }
    OptionalLong peak = OptionalLong.empty();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        OptionalLong latest = peakSoFar(process);
        peak = latest.isPresent() ? latest : peak;
      }
    } finally {
      process.destroy();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      List<String> lines = Files.readAllLines(output, StandardCharsets.ISO_8859_1);
      throw new BadInputException(
          name
              + " ended with status "
              + process.exitValue()
              + ". The end of "
              + output
              + ":\n"
              + String.join(
                  "\n", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size())));
    }
    return new Cost(seconds, peak);
  }

  private static OptionalLong peakSoFar(Process process) {
    try (Stream<String> status = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return OptionalLong.empty();
    }
  }

  /** The best time of several runs, and the most memory of any. */
  static Cost best(List<Cost> runs) {
    return new Cost(Figures.best(runs, Cost::seconds), peak(runs));
  }

  static OptionalLong peak(List<Cost> runs) {
    return runs.stream().flatMapToLong(run -> run.peakBytes.stream()).max();
  }

  /** The time and the memory. */
  List<String> figures() {
    return List.of(
        Figures.seconds(seconds), peakBytes.isPresent() ? Human.bytes(peakBytes.getAsLong()) : "-");
  }
}
