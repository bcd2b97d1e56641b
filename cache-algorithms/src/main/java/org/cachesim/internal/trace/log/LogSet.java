package org.cachesim.internal.trace.log;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.format.Reading;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.wrap.Wrapping;
import org.jspecify.annotations.Nullable;

/**
 * The logs among some files, by their first times and then in the given order.
 *
 * @param leftOut for each file that is no log to read, its name and why. Blank files just go
 */
public record LogSet(List<Log> logs, List<String> leftOut) {
  private static final int HEAD_BYTES = 1 << 18;
  private static final int MOST_NAMED = 3;
  private static final long HALF_A_YEAR = 183 * Times.DAY;

  /** What Cloudflare's Logpush and AWS's load balancer write to try out a bucket. */
  private static final Pattern TEST_FILE =
      Pattern.compile(
          "\\s*(\\{\\s*\"content\"\\s*:\\s*\"tests?\"[^\\n]*|Enable \\w*Log for (ELB|ALB|LB)[^\\n]*"
              + "|eyJ[\\w-]+(\\.[\\w-]*){2,4})\\s*");

  private static final int LONGEST_TEST_FILE = 4096;

  /** A file as a log, or what it is instead; neither if it is blank. */
  private record Found(LogFile file, @Nullable Log log, String otherwise) {}

  public static LogSet of(List<LogFile> files, Syntax syntax, Workers workers) {
    return of(files, syntax, workers, file -> "");
  }

  /** The same for the logs of several caches, which may be alike without being copies. */
  public static LogSet of(
      List<LogFile> files, Syntax syntax, Workers workers, Function<LogFile, String> cache) {
    List<LogFile> members = files.stream().flatMap(file -> file.members().stream()).toList();
    List<Found> found = workers.map(members, file -> inspect(file, syntax));
    List<Found> others = found.stream().filter(file -> !file.otherwise.isEmpty()).toList();
    List<Log> logs = found.stream().flatMap(file -> Stream.ofNullable(file.log)).toList();
    if (logs.isEmpty() && !others.isEmpty()) {
      throw new BadInputException(
          others.get(0).file.name()
              + ": it is "
              + others.get(0).otherwise
              + ", with no request. Give the access log as the trace.");
    }
    List<String> leftOut = new ArrayList<>();
    others.forEach(other -> leftOut.add(other.file.name() + " (" + other.otherwise + ")"));
    List<Log> ordered =
        (logs.size() < 2 ? logs : new Copies(syntax, cache).without(logs, leftOut::add))
            .stream()
                .sorted(
                    Comparator.comparing(
                        Log::preview,
                        Comparator.comparingLong(Preview::firstTime)
                            .thenComparingLong(Preview::laterTime)))
                .toList();
    checkOrder(ordered);
    return new LogSet(ordered, leftOut);
  }

  /**
   * Why a file is no log to read; nothing if it is one, or if reading it will tell what is wrong.
   */
  public static Optional<String> reasonToLeaveOut(Path path, Syntax syntax) {
    try {
      LogFile file = new LogFile("", path, Files.size(path), null);
      return Optional.of(inspect(file, syntax).otherwise).filter(reason -> !reason.isEmpty());
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }

  private static Found inspect(LogFile file, Syntax syntax) {
    Block first = new Block();
    int blockBytes = (int) Math.min(HEAD_BYTES, Math.max(1 << 14, 64 * file.length()));
    String otherwise = "";
    try (InputStream in = file.open(syntax::isBinary, count -> {})) {
      BlockReader blocks = new BlockReader(in, 0, blockBytes);
      while (blocks.next(first)) {
        if (first.length() < LONGEST_TEST_FILE
            && TEST_FILE
                .matcher(new Span().set(first.bytes(), 0, first.length()).toString())
                .matches()) {
          return new Found(file, null, "a vendor's test file");
        }
        Optional<Reading> reading = syntax.reading(first);
        if (reading.isPresent()) {
          return new Found(file, withPreview(file, syntax, reading.get(), first), "");
        }
        Head head = new Head(first, Wrapping.NONE);
        if (head.messages() > 0 || head.lines().stream().anyMatch(line -> line.at(0) != '#')) {
          otherwise = "a server's error log";
        }
      }
      return new Found(file, null, otherwise);
    } catch (IOException | BadInputException e) {
      throw file.unreadable(e);
    }
  }

  private static Log withPreview(LogFile file, Syntax syntax, Reading reading, Block first)
      throws IOException {
    if (reading.layout().recordBytes() > 0) {
      // The block was cut as text is.
      try (InputStream in = file.open(syntax::isBinary, count -> {})) {
        reading.blocks(in, 1 << 14).next(first);
      }
    }
    return new Log(file, reading, Preview.of(reading, first));
  }

  private static void checkOrder(List<Log> logs) {
    Optional<Log> untimed = logs.stream().filter(Log::untimed).findFirst();
    if (untimed.isPresent() && logs.get(0).preview().firstTime() != Entry.NO_TIME) {
      throw new BadInputException(
          untimed.get().file().name()
              + " has no times but "
              + logs.get(0).file().name()
              + " has, so their requests cannot be put in order. Leave one out, or name the time in columns.");
    }
    for (Log log : logs) {
      Preview first = logs.get(0).preview();
      if ((log.preview().yearless() || first.yearless())
          && log.preview().any()
          && log.preview().firstTime() - first.firstTime() > HALF_A_YEAR) {
        throw new BadInputException(
            "syslog's times have no year, so "
                + logs.get(0).file().name()
                + " and "
                + log.file().name()
                + " cannot be put in order. Join them into one file, the older first.");
      }
    }
  }

  /** The warning about files that are left out, each given by its name and the reason. */
  public static Warning skipped(List<String> leftOut) {
    return new Warning(
        Warning.Code.SKIPPED_FILES,
        "Left out "
            + Human.count(leftOut.size(), "file")
            + (leftOut.size() > MOST_NAMED ? ", such as " : ": ")
            + leftOut.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + ". To choose the files yourself, give a glob as the trace.");
  }

  /** What the user should know of the files, and of what is assumed in reading them. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      warnings.add(skipped(leftOut));
    }

    Set<String> notes = new LinkedHashSet<>();
    logs.forEach(log -> notes.addAll(log.reading().layout().notes()));
    Map<String, Log> byGist = new HashMap<>();
    for (Log log : logs) {
      Log twin =
          log.untimed() || log.preview().gist().isEmpty()
              ? null
              : byGist.putIfAbsent(log.preview().gist(), log);
      if (twin != null && !twin.preview().isOfAnotherSite(log.preview())) {
        notes.add(
            twin.file().name()
                + " and "
                + log.file().name()
                + " start with the same requests, and both are replayed. If one server wrote both, the hit ratios are too high: give only one as the trace.");
      }
    }
    if (logs.stream().filter(Log::untimed).count() > 1) {
      notes.add("The files have no times, so they are replayed in the order of their names.");
    }
    notes.stream().limit(10).forEach(note -> warnings.add(new Warning(Warning.Code.ASSUMED, note)));
    return warnings;
  }
}
