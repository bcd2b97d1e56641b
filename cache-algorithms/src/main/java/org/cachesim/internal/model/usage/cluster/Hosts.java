package org.cachesim.internal.model.usage.cluster;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cachesim.internal.trace.Trace;

/** Tells which steps a scope allows, by the hosts of their pages. For one thread. */
final class Hosts {
  private final Trace trace;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Each object's host, from 1, once it has been asked for. Empty where hosts do not matter. */
  private final int[] known;

  Hosts(Trace trace, Scope scope) {
    this.trace = trace;
    known = new int[scope == Scope.SITE ? trace.objects() : 0];
  }

  boolean allowStep(int fromObject, int toObject) {
    return known.length == 0 || number(fromObject) == number(toObject);
  }

  private int number(int object) {
    if (known[object] == 0) {
      known[object] = numbers.computeIfAbsent(host(trace.url(object)), host -> numbers.size() + 1);
    }
    return known[object];
  }

  /** The host of {@code http://host/path} or {@code host/path}; empty for a bare path or key. */
  static String host(String url) {
    int slash = url.indexOf('/');
    if (slash <= 0) {
      return "";
    }
    int start = url.startsWith("://", slash - 1) ? slash + 2 : 0;
    int end = start;
    while (end < url.length() && "/?#".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    return url.substring(start, end).toLowerCase(Locale.ROOT);
  }
}
