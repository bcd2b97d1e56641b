package org.cachesim.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.benchmarks.input.SampleFormat;
import org.cachesim.benchmarks.input.SampleLog;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.log.Log;
import org.cachesim.internal.trace.log.LogSequence;
import org.cachesim.internal.trace.log.LogSet;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What it takes to find and parse one line that is already in memory. Each format holds the same
 * requests, and {@code original} is the log itself. The command {@code compile} times all of
 * reading.
 *
 * <pre>java -jar benchmarks.jar LogParsing -p format=squid,json</pre>
 */
@State(Scope.Thread)
public class LogParsing extends Suite {
  private static final String ORIGINAL = "original";
  private static final int MOST_BLOCKS = 64;

  @Param(ORIGINAL)
  String format;

  @Param(WorkFolder.GENERATED)
  String trace;

  private record Part(Block block, LogSequence.Origin origin) {}

  private final List<Part> parts = new ArrayList<>();
  private final Entry entry = new Entry();
  private int part;
  private Lines lines;
  private LineParser parser;

  static List<String> names() {
    return Stream.concat(Stream.of(ORIGINAL), Stream.of(SampleFormat.values()).map(Names::of))
        .toList();
  }

  @Setup
  public void load() throws IOException {
    WorkFolder work = WorkFolder.standard();
    List<Path> paths = work.files(trace);
    Trace requests = work.open(paths); // Also refuses a log that a run could not read.
    if (!Names.choose("format", format, names(), Function.identity()).equals(ORIGINAL)) {
      paths = List.of(work.path().resolve("sample.log"));
      SampleLog.write(requests, Names.choose("format", format, SampleFormat.class), paths.get(0));
    }
    List<LogFile> files =
        paths.stream()
            .map(path -> new LogFile(path.toString(), path, path.toFile().length(), null))
            .toList();
    List<Log> logs = LogSet.of(files, Syntax.DETECTED, work.workspace().workers()).logs();
    try (LogSequence blocks = new LogSequence(logs, Syntax.DETECTED, Journal.SILENT)) {
      while (parts.size() < MOST_BLOCKS) {
        Block block = new Block();
        Optional<LogSequence.Origin> origin = blocks.next(block);
        if (origin.isEmpty()) {
          break;
        }
        parts.add(new Part(block, origin.get()));
      }
    }
    enter(0);
  }

  /** As in a run, each block gets a parser of its own. */
  private void enter(int index) {
    part = index;
    LogSequence.Origin origin = parts.get(part).origin();
    lines = origin.log().reading().lines(parts.get(part).block());
    parser = origin.layout().parser();
  }

  @Benchmark
  public Verdict line() {
    while (!lines.next()) {
      enter((part + 1) % parts.size());
    }
    return lines.parse(parser, entry);
  }
}
