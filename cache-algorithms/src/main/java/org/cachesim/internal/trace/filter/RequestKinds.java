package org.cachesim.internal.trace.filter;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.line.Doubt;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;

/** Counts the kinds of request that a replay gets wrong, or leaves out. */
final class RequestKinds {

  private static final Span NO_REQUEST = Span.of("no HTTP request");
  private static final Span BAN = Span.of("BAN");
  private static final List<Span> PURGES =
      Stream.of("PURGE", "BAN", "FASTLYPURGE").map(Span::of).toList();
  static final int MOST_NAMED = 3;

  private static final class Dropped {
    long lines;
    double bytes;
  }

  /** Of all HTTP requests for objects, kept or not. */
  long requests;

  long ranges;
  long notModified;
  long purges;
  long bans;

  /** Of the lines that are dropped for their status, and for their method. */
  private final SortedMap<Integer, Dropped> statuses = new TreeMap<>();

  private final WordCounts methods = new WordCounts();
  private final WordCounts methodBytes = new WordCounts();

  /** Of the requests that are kept. */
  long kept;

  long uncacheable;
  final WordCounts edges = new WordCounts();
  final Map<Doubt, WordCounts> doubts = new EnumMap<>(Doubt.class);

  /** Counts a request that is replayed. Most are only that. */
  void keep(Entry entry) {
    kept += entry.count;
    requests += entry.count;
    if (entry.logged == Logged.UNCACHEABLE) {
      uncacheable += entry.count;
    }
    if (!entry.edge.isMissing()) {
      edges.add(entry.edge, entry.count);
    }
    if (entry.doubt != null) {
      doubts(entry.doubt).add(entry.doubtful, entry.count);
    }
    if (entry.status != Entry.OK || entry.method.at(0) != 'G') {
      addOdd(entry);
    }
  }

  void drop(Entry entry, Reason reason) {
    if (reason == Reason.EXCLUDED) {
      return;
    }
    if (reason == Reason.STATUS) {
      add(entry.status, entry.count, (double) entry.bytes * entry.count);
    } else if (reason == Reason.METHOD) {
      Span method =
          !entry.url.isEmpty() && Filter.isMethod(entry.method) ? entry.method : NO_REQUEST;
      methods.add(method, entry.count);
      methodBytes.add(method, entry.bytes);
      if (entry.url.isEmpty() || !Filter.isOtherRequest(entry.method)) {
        return;
      }
    }
    requests += entry.count;
    addOdd(entry);
  }

  private void add(int status, long lines, double bytes) {
    Dropped dropped = statuses.computeIfAbsent(status, first -> new Dropped());
    dropped.lines += lines;
    dropped.bytes += bytes;
  }

  private void addOdd(Entry entry) {
    ranges += entry.status == Exchange.PARTIAL ? entry.count : 0;
    notModified += entry.status == Exchange.NOT_MODIFIED ? entry.count : 0;
    purges += purges(entry);
    bans += entry.method.is(BAN) ? entry.count : 0;
  }

  private static int purges(Entry entry) {
    for (int i = 0; i < PURGES.size(); i++) {
      if (entry.method.is(PURGES.get(i))) {
        return entry.count;
      }
    }
    return 0;
  }

  private WordCounts doubts(Doubt kind) {
    return doubts.computeIfAbsent(kind, first -> new WordCounts());
  }

  void addAll(RequestKinds other) {
    requests += other.requests;
    ranges += other.ranges;
    notModified += other.notModified;
    purges += other.purges;
    bans += other.bans;
    kept += other.kept;
    uncacheable += other.uncacheable;
    other.statuses.forEach((status, dropped) -> add(status, dropped.lines, dropped.bytes));
    methods.addAll(other.methods);
    methodBytes.addAll(other.methodBytes);
    edges.addAll(other.edges);
    other.doubts.forEach((kind, values) -> doubts(kind).addAll(values));
  }

  /** The main methods that were dropped, by their lines or by their bytes, with their counts. */
  String droppedMethods(boolean byBytes) {
    return (byBytes ? methodBytes : methods)
        .ranked().stream()
            .limit(MOST_NAMED)
            .map(method -> method + ": " + Human.count(methods.of(method)))
            .collect(Collectors.joining("; "));
  }

  /** The same for statuses. */
  String droppedStatuses(boolean byBytes) {
    return statuses.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingDouble(
                    dropped -> byBytes ? -dropped.bytes : (double) -dropped.lines)))
        .limit(MOST_NAMED)
        .map(status -> status.getKey() + ": " + Human.count(status.getValue().lines))
        .collect(Collectors.joining("; "));
  }
}
