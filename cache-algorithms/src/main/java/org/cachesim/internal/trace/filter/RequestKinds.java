package org.cachesim.internal.trace.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.line.Doubt;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;

/** Counts the kinds of request that a replay gets wrong, or leaves out. */
final class RequestKinds {

  private static final int PARTIAL_CONTENT = 206;
  private static final int NOT_MODIFIED = 304;
  private static final Span NO_REQUEST = Span.of("no HTTP request");
  private static final List<Span> PURGES =
      Stream.of("PURGE", "BAN", "FASTLYPURGE").map(Span::of).toList();
  private static final int MOST_NAMED = 3;

  /** A value from a log is shown only if it is a word, and so neither an address nor a token. */
  private static final Pattern HARMLESS =
      Pattern.compile("(?!.*\\d[.:]+\\d)(?!.*::)[\\w .,/<>+-]{1,40}");

  private static final class Dropped {
    long lines;
    double bytes;
  }

  /** Of all HTTP requests for objects, kept or not. */
  private long requests;

  private long ranges;
  private long notModified;
  private long purges;

  /** Of the lines that are dropped for their status, and for their method. */
  private final SortedMap<Integer, Dropped> statuses = new TreeMap<>();

  private final WordCounts methods = new WordCounts();
  private final WordCounts methodBytes = new WordCounts();

  /** Of the requests that are kept. */
  private long kept;

  private long uncacheable;
  private final WordCounts edges = new WordCounts();
  private final Map<Doubt, WordCounts> doubts = new EnumMap<>(Doubt.class);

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
    ranges += entry.status == PARTIAL_CONTENT ? entry.count : 0;
    notModified += entry.status == NOT_MODIFIED ? entry.count : 0;
    purges += purges(entry);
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

  List<Warning> warnings(Filter filter) {
    List<Warning> warnings = new ArrayList<>();
    boolean all = filter == Filter.ALL;
    if (Warning.isLarge((double) ranges, (double) requests)) {
      warnings.add(
          new Warning(
              Warning.Code.RANGES,
              share(ranges, requests)
                  + " are for a part of an object (status 206). "
                  + (all
                      ? "The filter 'all' counts all parts of a URL as one object, so the hit ratios are too high. The filter 'cacheable' leaves them out."
                      : "They are dropped, so the results describe only the rest. The filter 'all' keeps them, but counts all parts of a URL as one object.")));
    }
    if (Warning.isLarge((double) notModified, (double) requests)) {
      warnings.add(
          new Warning(
              Warning.Code.NOT_MODIFIED,
              share(notModified, requests)
                  + " were answered with 304 Not Modified. A real cache often has hits for these, but "
                  + (all ? "those without bytes are dropped" : "they are dropped")
                  + " here, so its hit ratio may be higher. "
                  + (all
                      ? "The filter 'cacheable' drops them all."
                      : "The filter 'all' keeps those that have bytes.")));
    }
    if (Warning.isLarge((double) uncacheable, (double) kept)) {
      warnings.add(
          new Warning(
              Warning.Code.UNCACHEABLE,
              share(uncacheable, kept)
                  + " that are replayed were not cacheable for the real cache (such as 'pass' or 'BYPASS')."
                  + " Here they are stored and can hit, so the hit ratios are too high."
                  + " The filter 'static' may leave them out; otherwise remove those lines."));
    }
    if (Warning.isLarge((double) purges, (double) requests)) {
      warnings.add(
          new Warning(
              Warning.Code.PURGES,
              share(purges, requests)
                  + " are purges (such as PURGE or BAN). Here they remove nothing, so the hit ratios"
                  + " are too high. Set ttl to about the time between them."));
    }
    severalEdges().ifPresent(warnings::add);
    doubts.forEach((kind, values) -> warnings.add(doubt(kind, values)));
    return warnings;
  }

  private Optional<Warning> severalEdges() {
    List<String> names = edges.ranked();
    if (names.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.SEVERAL_EDGES,
            "The log names "
                + (names.size() == WordCounts.MOST_WORDS ? "at least " : "")
                + Human.count(names.size(), "cache")
                + examples(edges)
                + ", and the busiest has "
                + share(edges.of(names.get(0)), kept)
                + ". They are replayed as one, which has more hits than they would."
                + " Give each a file of its own, and set eachFile."));
  }

  private Warning doubt(Doubt kind, WordCounts values) {
    String some = share(values.total(), kept);
    return switch (kind) {
      case VERDICT ->
          new Warning(
              Warning.Code.UNKNOWN_VERDICT,
              some
                  + " have a verdict that is not known"
                  + examples(values)
                  + ". They count as unmarked, so the logged hit ratio is that of the others."
                  + " If the wrong field is read, set 'cache=NAME' or 'cache=-' in columns.");
      case DURATION ->
          new Warning(
              Warning.Code.ASSUMED,
              some
                  + " have a duration that is no number"
                  + examples(values)
                  + ", which counts as 0. If the wrong field is read, set 'duration=NAME' or 'duration=-' in columns.");
      case SHORT ->
          new Warning(
              Warning.Code.ASSUMED,
              some
                  + " are on lines that end before the host or the query, so their keys lack that and"
                  + " may differ from those of the other lines. Leave it unread in all, with 'host=-' or 'query=-' in columns.");
    };
  }

  private static String share(long part, long whole) {
    return Human.percent((double) part / (double) whole)
        + " of the "
        + Human.count(whole, "request");
  }

  private static String examples(WordCounts words) {
    List<String> shown =
        words.ranked().stream()
            .filter(HARMLESS.asMatchPredicate())
            .limit(MOST_NAMED)
            .map(Printable::quote)
            .toList();
    return shown.isEmpty() ? "" : " (such as " + String.join(", ", shown) + ")";
  }
}
