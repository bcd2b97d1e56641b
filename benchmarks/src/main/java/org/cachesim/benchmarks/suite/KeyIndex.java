package org.cachesim.benchmarks.suite;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cachesim.internal.trace.Trace;

/**
 * Finds a request's object by its URL, as a live proxy must and a replay need not. Each look-up
 * makes a new string of the URL's bytes, so that no hash is remembered.
 */
final class KeyIndex {
  private final Trace trace;
  private final byte[][] urls;
  private final Map<String, Integer> objects = new HashMap<>();

  KeyIndex(Trace trace) {
    this.trace = trace;
    urls = new byte[trace.objects()][];
    for (int object = 0; object < urls.length; object++) {
      urls[object] = trace.url(object).getBytes(StandardCharsets.UTF_8);
      objects.put(key(object), object);
    }
  }

  int find(long request) {
    return Objects.requireNonNull(objects.get(key(trace.object(request))));
  }

  private String key(int object) {
    return new String(urls[object], StandardCharsets.ISO_8859_1);
  }
}
