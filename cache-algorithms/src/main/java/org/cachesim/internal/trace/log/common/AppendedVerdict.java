package org.cachesim.internal.trace.log.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.line.CacheResults;
import org.cachesim.internal.trace.log.line.CacheWords;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Tail;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Reads a cache's verdict among the fields that follow a line. It is reused from line to line. */
final class AppendedVerdict {
  /**
   * Where the verdict stands.
   *
   * @param index its place among the fields, or -1 if the first lines have none
   * @param known how many fields the first lines have. One that is appended later may be a verdict
   * @param disputed whether another field has verdicts too, with more hits
   */
  record Place(int index, int known, boolean disputed) {
    static final Place UNKNOWN = new Place(-1, Integer.MAX_VALUE, false);

    List<String> notes() {
      return disputed
          ? List.of(
              "Several appended fields hold verdicts, and they disagree. Number "
                  + (index + 1)
                  + " is read. To choose, give the server's format string as logFormat.")
          : List.of();
    }
  }

  /** Finds the place from a log's first lines. */
  static final class Survey {
    private final List<List<String>> columns = new ArrayList<>();
    private final Set<Integer> named = new HashSet<>();
    private final Tail tail = new Tail();

    void add(Span rest) {
      for (tail.start(rest.bytes(), rest.start(), rest.end()); tail.next(); ) {
        if (tail.index() == columns.size()) {
          columns.add(new ArrayList<>());
        }
        if (!tail.key.isEmpty() && KEY.matcher(tail.key.toString()).matches()) {
          named.add(tail.index());
        }
        if (!tail.value.isMissing()) {
          columns.get(tail.index()).add(isWord(tail) ? tail.value.toString() : NO_WORD);
        }
      }
    }

    /**
     * Of several: that with known words, that with the name, that with hits or misses, that with
     * passes too, the first.
     */
    Place conclude() {
      int index =
          IntStream.range(0, columns.size())
              .boxed()
              .filter(
                  i ->
                      Leftovers.areVerdicts(columns.get(i))
                          || (named.contains(i) && areWords(columns.get(i))))
              .min(
                  Comparator.comparing((Integer i) -> !hasAny(i))
                      .thenComparing(i -> !named.contains(i))
                      .thenComparing(i -> !has(i, Logged.HIT) && !has(i, Logged.MISS))
                      .thenComparing(i -> !has(i, Logged.UNCACHEABLE)))
              .orElse(-1);
      // A field that has had only dashes so far may yet turn out to be the verdict.
      int known =
          IntStream.range(0, columns.size())
              .filter(i -> columns.get(i).isEmpty())
              .findFirst()
              .orElse(columns.size());
      boolean disputed =
          index >= 0
              && IntStream.range(0, columns.size())
                  .anyMatch(
                      i ->
                          i != index
                              && Leftovers.areVerdicts(columns.get(i))
                              && hits(i) > hits(index));
      return new Place(index, known, disputed);
    }

    private static boolean areWords(List<String> values) {
      return values.stream().distinct().allMatch(value -> value.matches("[\\w-]+"));
    }

    private boolean hasAny(int column) {
      return has(column, Logged.HIT) || has(column, Logged.MISS) || has(column, Logged.UNCACHEABLE);
    }

    private long hits(int column) {
      CacheResults results = new CacheResults();
      return columns.get(column).stream()
          .filter(value -> results.of(Span.of(value)) == Logged.HIT)
          .count();
    }

    private boolean has(int column, Logged meaning) {
      return columns.get(column).stream()
          .distinct()
          .anyMatch(value -> CacheWords.meaning(value).orElse(null) == meaning);
    }
  }

  private static final Pattern KEY =
      Pattern.compile("(?i)(x-|upstream_)?cache(d|[_-]?status|[_-]?hit)?");
  private static final String NO_WORD = "?";

  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final long LOWER_CASE = 0x2020202020202020L;

  /** Added to a byte of seven bits, it sets the eighth if that is above {@code f}. */
  private static final long ABOVE_F = 0x1919191919191919L;

  private final Place place;
  private boolean found;
  private final Tail tail = new Tail();
  private final Span atPlace = new Span();
  private final CacheResults results = new CacheResults();

  AppendedVerdict(Place place) {
    this.place = place;
  }

  void read(Span rest, Entry entry) {
    if (place.known == Integer.MAX_VALUE || (place.index < 0 && !mayHoldOne(rest))) {
      return;
    }
    atPlace.clear();
    Logged elsewhere = null;
    for (tail.start(rest.bytes(), rest.start(), rest.end()); tail.next(); ) {
      if (tail.index() == place.index && tail.value.isMissing() && elsewhere != null) {
        return;
      }
      if (tail.index() == place.index && isWord(tail)) {
        atPlace.set(tail.value);
        if (results.of(atPlace) != null) {
          take(atPlace, entry);
          return;
        }
      } else if (elsewhere == null
          && (place.index >= 0 || tail.index() >= place.known)
          && CacheWords.startsTelling(tail.value)) {
        // An empty value moves those after it.
        elsewhere = results.of(tail.value);
        entry.verdict.set(tail.value);
      }
    }
    if (elsewhere != null) {
      entry.logged = elsewhere;
      found = true;
    } else if (!atPlace.isEmpty()) {
      take(atPlace, entry);
    }
  }

  /** Whether any line so far has had one. */
  boolean isFound() {
    return found || place.index >= 0;
  }

  private void take(Span verdict, Entry entry) {
    results.read(verdict, entry);
    entry.dropIfNoRequest(verdict);
  }

  /** A lone digit is a yes or a no only under a key. */
  private static boolean isWord(Tail field) {
    return field.value.length() == 1
        ? !field.key.isEmpty() && !field.value.isMissing()
        : !field.value.isEmpty() && field.value.at(0) >= 'A';
  }

  /** A quick test that addresses, numbers, dashes and hexadecimal ids fail: a letter after F. */
  private static boolean mayHoldOne(Span text) {
    for (int at = text.start(); at < text.end(); at += Long.BYTES) {
      long lower = (Scan.word(text.bytes(), at) & LOW_BITS) | LOWER_CASE;
      long late = (lower + ABOVE_F) & ~LOW_BITS;
      if (late != 0) {
        return at + (Long.numberOfTrailingZeros(late) >>> 3) < text.end();
      }
    }
    return false;
  }
}
