package org.cachesim.internal.model.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.trace.Trace;

/**
 * What each object's URL tells: the groups that it shares with others, and its shape. A key that is
 * no URL, such as a block number, is grouped with those that differ only in their last characters.
 */
final class UrlTraits {
  /** The groups of an object: its directory, its host or top directory, and its extension. */
  static final int GROUPINGS = 3;

  static final int INPUTS = 3;

  private static final int DEEPEST = 10;
  private static final int LONGEST = 255;
  private static final int SHAPE = GROUPINGS;
  private static final int FIELDS = GROUPINGS + 1;

  private final int[] fields;
  private final int[] groups = new int[GROUPINGS];
  private final Trace trace;
  private final List<Map<String, Integer>> ids =
      Stream.<Map<String, Integer>>generate(HashMap::new).limit(GROUPINGS).toList();
  private int read;

  /** Reads every URL of a trace once. */
  record OfTrace() implements Recipe<UrlTraits> {
    @Override
    public UrlTraits build(Models models) {
      return new UrlTraits(models.trace());
    }
  }

  UrlTraits(Trace trace) {
    this(trace, trace.objects());
    ids.forEach(Map::clear);
  }

  private UrlTraits(Trace trace, int objects) {
    this.trace = trace;
    fields = new int[Math.multiplyExact(FIELDS, trace.objects())];
    readUpTo(objects - 1);
  }

  /** Those of a trace whose URLs become known as they are requested, for one thread. */
  static UrlTraits asTheyCome(Trace trace) {
    return new UrlTraits(trace, 0);
  }

  /** Reads the URLs up to this object's, unless it has. */
  void readUpTo(int last) {
    for (; read <= last; read++) {
      String url = trace.url(read);
      List<String> names = groupNames(url);
      for (int grouping = 0; grouping < GROUPINGS; grouping++) {
        Map<String, Integer> known = ids.get(grouping);
        fields[FIELDS * read + grouping] =
            known.computeIfAbsent(names.get(grouping), name -> known.size());
        groups[grouping] = known.size();
      }
      int depth = (int) Math.min(DEEPEST, url.chars().filter(c -> c == '/').count());
      int query = url.indexOf('?') < 0 ? 0 : 1;
      fields[FIELDS * read + SHAPE] = query << 16 | depth << 8 | Math.min(LONGEST, url.length());
    }
  }

  static List<String> groupNames(String url) {
    int question = url.indexOf('?');
    String path = question < 0 ? url : url.substring(0, question);
    int lastSlash = path.lastIndexOf('/');
    if (lastSlash < 0) {
      return List.of(withoutLast(3, path), withoutLast(5, path), "");
    }
    int scheme = path.indexOf("://");
    int topEnd = path.indexOf('/', scheme < 0 ? 1 : scheme + 3);
    int dot = path.lastIndexOf('.');
    String ending = dot > lastSlash ? path.substring(dot) : path.endsWith("/") ? "/" : "";
    return List.of(
        question < 0 ? path.substring(0, lastSlash) : path + "?",
        path.substring(0, Math.max(0, topEnd)),
        question < 0 ? ending : ending + "?");
  }

  private static String withoutLast(int characters, String key) {
    return key.substring(0, Math.max(0, key.length() - characters));
  }

  int groups(int grouping) {
    return groups[grouping];
  }

  int group(int object, int grouping) {
    return fields[FIELDS * object + grouping];
  }

  /** Adds whether the URL has a query, its depth and its length. */
  void describe(int object, Row row) {
    int shape = fields[FIELDS * object + SHAPE];
    row.add(shape >> 16);
    row.add(shape >> 8 & 0xff);
    row.addLog(1 + (shape & 0xff));
  }
}
