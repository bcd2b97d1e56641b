package org.cachesim.internal.trace.log.common;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cachesim.internal.trace.log.line.Entry;

/**
 * The names that stand in one place of a log's first lines, and what is served under them. Machines
 * serve the same files under the same paths, and sites seldom do.
 */
final class NameColumn {
  /** Sites often do share these. */
  private static final Set<String> EVERYWHERE = Set.of("/favicon.ico", "/robots.txt");

  /** Under which name a URL was asked for first, and the size that it had there. */
  private record Seen(String name, long bytes) {}

  private final NavigableMap<String, Integer> counts = new TreeMap<>();
  private final Map<String, Seen> urls = new HashMap<>();
  private int lines;
  private int sameSizes;
  private int otherSizes;

  void add(String name, Entry entry) {
    lines++;
    counts.merge(name, 1, Integer::sum);
    String url = entry.url.toString();
    if (entry.status == Entry.OK && !EVERYWHERE.contains(url)) {
      Seen seen = urls.putIfAbsent(url, new Seen(name, entry.bytes));
      if (seen != null && !seen.name.equals(name)) {
        sameSizes += seen.bytes == entry.bytes ? 1 : 0;
        otherSizes += seen.bytes == entry.bytes ? 0 : 1;
      }
    }
  }

  int lines() {
    return lines;
  }

  SortedSet<String> names() {
    return counts.navigableKeySet();
  }

  /** Whether the names on over half of the lines pass a test. */
  boolean mostly(Predicate<String> test) {
    return 2
            * counts.entrySet().stream()
                .filter(name -> test.test(name.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum()
        > lines;
  }

  /** Whether the paths that several names share mostly have one size. */
  boolean alike() {
    return sameSizes > 2 * otherSizes;
  }

  /** Whether they mostly have several. */
  boolean differ() {
    return otherSizes > sameSizes;
  }
}
