package org.cachesim.internal.trace.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.Draft;

/**
 * Looks for one part of the URLs without which most requests would not be the only ones of theirs.
 */
final class UniqueKeys {
  /** So many of the first objects are looked at, which bounds the time that this takes. */
  private static final int MOST_OBJECTS = 20_000;

  private static final int MOST_TRIED = 4;

  /** So many of them tell which parts are worth a try. */
  private static final int MOST_SAMPLED = 300;

  private static final String QUERY = "the query";
  private static final String PARAMETER = "the query parameter ";
  private static final String HOST = "the host";

  /**
   * The parts that a key may well be without: a host, an id before the last segment of a path, a
   * value after a semicolon, and each of the query's parameters.
   */
  private static final Pattern PART =
      Pattern.compile(
          "^(?:\\w+://)?(?<host>[^/?;]*[.:][^/?;]*)(?=/)|(?<=/)(?<id>(?=[^/]*\\d)[\\w=~()-]{16,}+)(?=/)"
              + "|;(?<path>[\\w.-]{1,24})=[^/?;]*|[?&](?:(?<query>[\\w.\\[\\]-]{1,24})=(?!=*(?:&|$)))?[^&]*");

  /** The requests for each URL. */
  private final Map<String, Long> requests = new LinkedHashMap<>();

  private long total;

  private UniqueKeys() {}

  static Optional<Warning> warning(Draft draft, int objects, IntFunction<String> urls) {
    if (2L * objects <= draft.rows()) {
      return Optional.empty();
    }
    long[] counts = new long[Math.min(objects, MOST_OBJECTS)];
    Column column = draft.read(Field.OBJECT);
    for (long row = 0; row < draft.rows(); row++) {
      if (column.getInt(row) < counts.length) {
        counts[column.getInt(row)]++;
      }
    }
    UniqueKeys keys = new UniqueKeys();
    for (int object = 0; object < counts.length; object++) {
      keys.requests.merge(urls.apply(object), counts[object], Long::sum);
      keys.total += counts[object];
    }
    return keys.find(
        objects > counts.length ? " for the first " + Human.count(counts.length, "object") : "");
  }

  private Optional<Warning> find(String scope) {
    for (String part : suspects()) {
      Map<String, Integer> sharers = new HashMap<>();
      List<String> single = new ArrayList<>();
      requests.forEach(
          (url, count) -> {
            String rest = without(url, part);
            sharers.merge(rest, 1, Integer::sum);
            if (count == 1) {
              single.add(rest);
            }
          });
      long unique = single.stream().filter(rest -> sharers.getOrDefault(rest, 0) > 1).count();
      if (2 * unique > total) {
        return Optional.of(
            new Warning(
                Warning.Code.UNIQUE_KEYS,
                Human.percent((double) unique / (double) total)
                    + " of the requests"
                    + scope
                    + " are the only one for their URL just because of "
                    + part
                    + ": without it, "
                    + Human.count(requests.size(), "URL")
                    + " would be "
                    + Human.count(sharers.size())
                    + ". If it does not change the response, "
                    + remedy(part)
                    + "."));
      }
    }
    return Optional.empty();
  }

  /** The parts that many requests have, those with the most values first; then the whole query. */
  private List<String> suspects() {
    Map<String, Set<String>> values = new TreeMap<>();
    Map<String, Long> present = new HashMap<>();
    List<String> single =
        requests.keySet().stream().filter(url -> requests.getOrDefault(url, 0L) == 1).toList();
    long step = 1L + single.size() / MOST_SAMPLED;
    for (long i = 0; i < single.size(); i += step) {
      String url = single.get((int) i);
      for (Matcher part = PART.matcher(url); part.find(); ) {
        values.computeIfAbsent(name(part, url), first -> new HashSet<>()).add(part.group());
        present.merge(name(part, url), step, Long::sum);
      }
    }
    Stream<String> parts =
        values.entrySet().stream()
            .filter(
                part ->
                    part.getValue().size() > 1
                        && 3 * present.getOrDefault(part.getKey(), 0L) > total)
            .sorted(Comparator.comparingInt(part -> -part.getValue().size()))
            .map(Map.Entry::getKey)
            .limit(MOST_TRIED);
    boolean queries = 2 * single.stream().filter(url -> url.contains("?")).count() > total;
    return Stream.concat(parts, Stream.ofNullable(queries ? QUERY : null)).distinct().toList();
  }

  private static String name(Matcher part, String url) {
    if (part.group("host") != null) {
      return HOST;
    }
    if (part.group("id") != null) {
      long slashes =
          url.substring(0, part.start()).replace("://", "").chars().filter(c -> c == '/').count();
      return "an id in segment " + slashes + " of the path";
    }
    if (part.group("path") != null) {
      return "the path parameter '" + part.group("path") + "'";
    }
    return part.group("query") == null ? QUERY : PARAMETER + "'" + part.group("query") + "'";
  }

  private static String without(String url, String unwanted) {
    Matcher part = PART.matcher(url);
    StringBuilder rest = new StringBuilder();
    while (part.find()) {
      boolean cut = name(part, url).startsWith(unwanted);
      part.appendReplacement(rest, cut ? "" : "$0");
    }
    return part.appendTail(rest).toString().replace('?', '&');
  }

  private static String remedy(String part) {
    if (part.startsWith(QUERY)) {
      return "set ignoreQuery to "
          + (part.equals(QUERY) ? "'*'" : part.substring(PARAMETER.length()));
    }
    return part.equals(HOST) ? "set ignoreHost to true" : "take it out of the log";
  }
}
