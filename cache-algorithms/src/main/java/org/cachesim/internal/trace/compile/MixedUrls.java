package org.cachesim.internal.trace.compile;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Finds objects that are logged both by their path and by a whole URL, as HAProxy does for HTTP/2.
 */
final class MixedUrls {
  private static final int MOST_OBJECTS = 1000;

  private MixedUrls() {}

  /** Warns if they are a large share of the first objects. */
  static Optional<Warning> warning(int objects, IntFunction<String> urls) {
    Set<String> bare = new HashSet<>();
    Set<String> whole = new HashSet<>();
    int count = Math.min(objects, MOST_OBJECTS);
    for (int object = 0; object < count; object++) {
      String url = urls.apply(object);
      int host = Entry.afterScheme(Span.of(url));
      int path = host < 0 ? -1 : url.indexOf('/', host);
      if (url.startsWith("/")) {
        bare.add(url);
      } else if (path > 0) {
        whole.add(url.substring(path));
      }
    }
    whole.retainAll(bare);
    if (!Warning.isLarge(2.0 * whole.size(), count)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.ASSUMED,
            "Among the first "
                + Human.count(count, "object")
                + ", "
                + Human.count(whole.size(), "path")
                + " came both alone and in a whole URL, such as "
                + Printable.quote(Redaction.of(Collections.min(whole)))
                + ". Each form is an object of its own, so the hit ratios are too low. For one site, set ignoreHost to true; for several, log the host."));
  }
}
