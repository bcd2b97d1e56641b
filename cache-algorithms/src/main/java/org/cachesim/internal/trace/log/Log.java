package org.cachesim.internal.trace.log;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.file.LogFile;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;

/**
 * A file whose format is known.
 *
 * @param firstTime that of its first request, or {@link Entry#NO_TIME}
 * @param laterTime that of the last request in its first block, or {@link Entry#NO_TIME}
 * @param untimed whether it has requests, but no times
 */
public record Log(
    LogFile file, String format, Layout layout, long firstTime, long laterTime, boolean untimed) {
  private static final int HEAD_BYTES = 1 << 18;

  /** The logs in some files, by their first times and then in the given order. Blank files go. */
  public static List<Log> inOrder(List<LogFile> files, Syntax syntax, Workers workers) {
    List<LogFile> members = files.stream().flatMap(file -> file.members().stream()).toList();
    List<Log> logs =
        workers.map(members, file -> inspect(file, syntax)).stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingLong(Log::firstTime).thenComparingLong(Log::laterTime))
            .toList();
    Optional<Log> untimed = logs.stream().filter(Log::untimed).findFirst();
    if (untimed.isPresent() && logs.get(0).firstTime != Entry.NO_TIME) {
      throw new BadInputException(
          untimed.get().file.name()
              + " has no times but "
              + logs.get(0).file.name()
              + " has, so their requests cannot be put in order. Leave one out, or name the time in columns.");
    }
    return logs;
  }

  private static Optional<Log> inspect(LogFile file, Syntax syntax) {
    Block first = new Block();
    try (InputStream in = file.open(syntax::isBinary, count -> {})) {
      BlockReader blocks =
          new BlockReader(in, 0, (int) Math.min(HEAD_BYTES, Math.max(1 << 14, 64 * file.length())));
      while (blocks.next(first)) {
        Optional<Syntax.Reading> reading = syntax.reading(first);
        if (reading.isPresent()) {
          return Optional.of(withTimes(file, reading.get(), first));
        }
      }
      return Optional.empty();
    } catch (IOException | BadInputException e) {
      throw file.unreadable(e);
    }
  }

  private static Log withTimes(LogFile file, Syntax.Reading reading, Block first) {
    Lines lines = new Lines(first, reading.layout().recordBytes());
    LineParser parser = reading.layout().parser();
    Entry entry = new Entry();
    long firstTime = Entry.NO_TIME;
    long laterTime = Entry.NO_TIME;
    boolean any = false;
    try {
      while (firstTime == laterTime && lines.next()) {
        if (lines.parse(parser, entry) == Verdict.REQUEST) {
          firstTime = any ? firstTime : entry.timeMicros;
          laterTime = entry.timeMicros;
          any = true;
        }
      }
    } catch (BadInputException e) {
      // The same fault comes again, with its place, when the log is read.
    }
    return new Log(
        file,
        reading.format(),
        reading.layout(),
        firstTime,
        laterTime,
        any && firstTime == Entry.NO_TIME);
  }
}
