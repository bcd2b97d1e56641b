package org.cachesim.internal.trace.filter;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** Counts how often each of a few words comes. A word that is like the last costs nothing. */
final class WordCounts {
  /** More are not told apart. */
  static final int MOST_WORDS = 10_000;

  private static final int LONGEST = 64;

  private final Map<String, long[]> counts = new HashMap<>();
  private Span lastWord = new Span();
  private long @Nullable [] last;
  private long total;

  void add(Span word, long count) {
    if (last == null || !word.is(lastWord)) {
      lastWord = word.copy();
      String text = word.toString();
      last = cell(text.substring(0, Math.min(LONGEST, text.length())));
    }
    last[0] += count;
    total += count;
  }

  private long[] cell(String word) {
    boolean room = counts.size() < MOST_WORDS || counts.containsKey(word);
    return room ? counts.computeIfAbsent(word, first -> new long[1]) : new long[1];
  }

  void addAll(WordCounts other) {
    new TreeMap<>(other.counts).forEach((word, count) -> cell(word)[0] += count[0]);
    total += other.total;
  }

  long total() {
    return total;
  }

  long of(String word) {
    return counts.getOrDefault(word, new long[1])[0];
  }

  /** The words, the most frequent first. */
  List<String> ranked() {
    return counts.keySet().stream()
        .sorted(
            Comparator.comparingLong(this::of).reversed().thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
