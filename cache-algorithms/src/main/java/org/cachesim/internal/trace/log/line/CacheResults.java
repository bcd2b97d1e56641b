package org.cachesim.internal.trace.log.line;

import java.util.Locale;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.scan.Span;

/** Tells hits from misses by the words that caches log. It remembers the few that it meets. */
public final class CacheResults {
  private static final int MOST_REMEMBERED = 32;

  private static final Pattern SQUID_HIT =
      Pattern.compile(
          "TCP(_CF)?_((MEM_|IMS_|INM_|NEGATIVE_|OFFLINE_|REFRESH_|REF_FAIL_|STALE_)?HIT"
              + "|REFRESH_UNMODIFIED|REFRESH_FAIL_OLD)(_IGNORED|_TIMEDOUT|_ABORTED)*(:.*)?");

  /** Those of nginx, Cloudflare, CloudFront, Varnish and Apache. */
  private static final Pattern OTHER_HIT =
      Pattern.compile(
          "HIT|HIT[ ,(].*|HIT-(STALE|CLUSTER|WAIT).*|STALE|UPDATING|REVALIDATED?( .*)?|REFRESHHIT"
              + "|ORIGINSHIELDHIT|(CONDITIONAL )?CACHE HIT.*|(REFRESH)?HIT FROM .*|TRUE|1");

  private final Span[] words = new Span[MOST_REMEMBERED];
  private final Logged[] outcomes = new Logged[MOST_REMEMBERED];
  private int count;

  public Logged of(Span word) {
    for (int i = 0; i < count; i++) {
      if (word.is(words[i])) {
        return outcomes[i];
      }
    }
    String text = word.toString();
    Logged outcome = word.isMissing() ? Logged.UNKNOWN : of(text.toUpperCase(Locale.ROOT));
    if (count < MOST_REMEMBERED) {
      words[count] = Span.of(text);
      outcomes[count++] = outcome;
    }
    return outcome;
  }

  private static Logged of(String word) {
    boolean hit = SQUID_HIT.matcher(word).matches() || OTHER_HIT.matcher(word).matches();
    return hit ? Logged.HIT : Logged.MISS;
  }
}
