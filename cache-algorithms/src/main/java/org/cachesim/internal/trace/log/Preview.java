package org.cachesim.internal.trace.log;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.format.Reading;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/**
 * What a log's first requests show.
 *
 * @param firstTime that of the first, or {@link Entry#NO_TIME}
 * @param laterTime the first that differs from it, if the first block has one
 * @param firstLine the text of the first, which a copy of the log shares; empty if there is none
 * @param gist the times, methods, paths and statuses of the first few, if there are enough to tell
 *     a log of the same requests by
 * @param yearless whether the times are syslog's, which have no year
 * @param samples a few, as different as they come
 */
public record Preview(
    long firstTime,
    long laterTime,
    String firstLine,
    String gist,
    boolean yearless,
    List<Sample> samples) {
  private static final int MOST_REQUESTS = 50;
  private static final int GIST = 20;
  private static final int SAMPLES = 3;

  /** A request, whose key may hold secrets. */
  public record Sample(
      long time, String method, int status, long bytes, Logged logged, String key, boolean hosted) {
    private boolean isLike(Sample other) {
      return method.equals(other.method) && status == other.status && logged == other.logged;
    }
  }

  static Preview of(Reading reading, Block first) {
    Lines lines = reading.lines(first);
    LineParser parser = reading.layout().parser();
    Entry entry = new Entry();

    List<Sample> requests = new ArrayList<>();
    String firstLine = "";
    long laterTime = Entry.NO_TIME;
    try {
      while ((requests.size() < MOST_REQUESTS || laterTime == requests.get(0).time)
          && lines.next()) {
        if (lines.parse(parser, entry) != Verdict.REQUEST) {
          continue;
        }
        if (requests.isEmpty() || laterTime == requests.get(0).time) {
          laterTime = entry.timeMicros;
        }
        if (requests.size() < MOST_REQUESTS) {
          firstLine = requests.isEmpty() ? lines.line().toString() : firstLine;
          requests.add(sample(entry));
        }
      }
    } catch (BadInputException e) {
      // The same fault comes again, with its place, when the log is read.
    }
    return new Preview(
        requests.isEmpty() ? Entry.NO_TIME : requests.get(0).time,
        laterTime,
        firstLine,
        gist(requests),
        entry.timedByWrapper && reading.wrapping().lacksYears(),
        varied(requests));
  }

  private static String gist(List<Sample> requests) {
    StringBuilder gist = new StringBuilder();
    Set<String> paths = new HashSet<>();
    for (Sample request : requests.subList(0, requests.size() < GIST ? 0 : GIST)) {
      String path = request.key.split("\\?", -1)[0];
      paths.add(path);
      gist.append(request.time / Times.SECOND)
          .append(request.method)
          .append(request.status)
          .append(path.substring(path.lastIndexOf('/') + 1));
    }
    // Health checks come to all servers alike.
    return paths.size() < GIST / 4 ? "" : gist.toString();
  }

  /** Whether this log and another start with different sites. One of them may name none. */
  boolean isOfAnotherSite(Preview other) {
    return !site().isEmpty() && !other.site().isEmpty() && !site().equals(other.site());
  }

  private String site() {
    Sample first = samples.get(0);
    Span key = Span.of(first.key);
    key.set(key.bytes(), Math.max(0, Entry.afterScheme(key)), key.end());
    return first.hosted ? key.toString().split("[:/]", -1)[0] : "";
  }

  private static Sample sample(Entry entry) {
    return new Sample(
        entry.timeMicros,
        entry.method.toString(),
        entry.status,
        entry.bytes,
        entry.logged,
        entry.key().toString(),
        entry.hasHost());
  }

  /** The first, the next ones that are unlike those before, and then any; in the log's order. */
  private static List<Sample> varied(List<Sample> requests) {
    SortedSet<Integer> chosen = new TreeSet<>();
    for (int i = 0; i < requests.size() && chosen.size() < SAMPLES; i++) {
      if (chosen.stream().map(requests::get).noneMatch(requests.get(i)::isLike)) {
        chosen.add(i);
      }
    }
    for (int i = 0; i < requests.size() && chosen.size() < SAMPLES; i++) {
      chosen.add(i);
    }
    return chosen.stream().map(requests::get).toList();
  }

  boolean any() {
    return !samples.isEmpty();
  }
}
