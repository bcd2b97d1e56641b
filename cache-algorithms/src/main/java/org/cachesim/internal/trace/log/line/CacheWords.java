package org.cachesim.internal.trace.log.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.scan.Span;

/** What the verdicts of caches mean. A hit is a request that the origin sent no body for. */
public final class CacheWords {
  /** How the sentences of Apache's mod_cache start. Most name only why nothing was stored. */
  private static final Map<String, Logged> SENTENCES = new LinkedHashMap<>();

  private static final Map<String, Logged> WORDS = new HashMap<>();

  static {
    define(SENTENCES, Logged.HIT, "cache hit|conditional cache hit");
    define(
        SENTENCES,
        Logged.UNCACHEABLE,
        "cache miss: cache unwilling|cache invalidated|Response status |Broken expires header"
            + "|Expires header already|s-maxage or max-age zero|Query string present"
            + "|HTTP Status 304|No Last-Modified|Cache-Control: no-store|Cache-Control: private"
            + "|Authorization required|Vary header contains|environment variable 'no-cache'"
            + "|r->no_cache present");
    define(
        SENTENCES,
        Logged.MISS,
        "cache miss|conditional cache miss|updated entity is older|contradiction: 304"
            + "|invalid content length");
    // nginx, Varnish, Apache's X-Cache, and tables that say only yes or no
    define(WORDS, Logged.HIT, "HIT|STALE|UPDATING|REVALIDATED|REVALIDATE|TRUE|1|YES");
    define(WORDS, Logged.MISS, "MISS|EXPIRED|INVALIDATE|FALSE|0|NO");
    define(
        WORDS,
        Logged.UNCACHEABLE,
        "BYPASS|PASS|PIPE|SYNTH|HITPASS|HITMISS|HIT-FOR-PASS|HIT-FOR-MISS|UNCACHEABLE");
    // Cloudflare, CloudFront, Azure, Akamai and Wikimedia
    define(WORDS, Logged.HIT, "STREAM_HIT|REFRESHHIT|ORIGINSHIELDHIT|REMOTE_HIT|HITSTALE");
    define(WORDS, Logged.MISS, "PARTIAL_HIT|ERROR|LIMITEXCEEDED|CAPACITYEXCEEDED|BUG");
    define(
        WORDS,
        Logged.UNCACHEABLE,
        "DYNAMIC|IGNORED|DEFERRED|UNKNOWN|NONE|REDIRECT|PRIVATE_NOSTORE|CACHE_NOCONFIG"
            + "|CONFIG_NOCACHE|NOTCACHEABLE|CONSTRUCTED|INT|FUNCTIONGENERATEDRESPONSE"
            + "|LAMBDAGENERATEDRESPONSE");
    // Squid, Traffic Server, Akamai and ProxySG
    define(WORDS, Logged.HIT, "TCP_REFRESH_UNMODIFIED|TCP_REFRESH_FAIL_OLD");
    define(
        WORDS,
        Logged.MISS,
        "TCP_REFRESH|TCP_REFRESH_MODIFIED|TCP_REFRESH_FAIL|TCP_REFRESH_FAIL_ERR|TCP_CLIENT_REFRESH"
            + "|TCP_SWAPFAIL|TCP_PARTIAL_HIT|TCP_RESUMED_HIT|UNDEFINED|FAILED");
    define(
        WORDS,
        Logged.UNCACHEABLE,
        "TCP_NC_MISS|TCP_DENIED|TCP_DENIED_REPLY|TCP_COOKIE_DENY|TCP_REDIRECT|TCP_POLICY_REDIRECT"
            + "|TCP_AUTH_REDIRECT|TCP_TUNNEL|TCP_TUNNELED|TUNNELED|DENIED|NONE_NONE|TAG_NONE");
  }

  private static final int LONGEST = 2000;

  private static final List<Span> SENTENCE_STARTS =
      SENTENCES.keySet().stream().map(Span::of).toList();

  /** What Squid and its kin add to a code, and which changes nothing of its meaning. */
  private static final Pattern SQUID_EXTRA =
      Pattern.compile("(?<=^TCP)_CF|(_IGNORED|_TIMEDOUT|_ABORTED|_RST){1,4}$");

  private static final Pattern SQUID_HIT = Pattern.compile("TCP_(\\w+_)?HIT(_X)?(_REDIRECT)?");
  private static final Pattern SQUID_MISS =
      Pattern.compile("TCP_(\\w+_)?MISS(_X)?(_REDIRECT)?|(ERR|UDP|ICP)_\\w+|BG-ERROR.*");
  private static final String TELLING_WORDS =
      "hit|miss|pass|bypass|pipe|expired|stale|updating|revalidate|dynamic|tcp_";
  private static final Pattern TELLING = Pattern.compile("(?i)" + TELLING_WORDS);
  private static final List<Span> TELLING_STARTS =
      Stream.of(TELLING_WORDS.split("\\|", -1)).map(Span::of).toList();

  /** How the telling words and the sentences start. */
  private static final BitSet STARTS = new BitSet();

  static {
    TELLING_STARTS.forEach(word -> STARTS.set(start(word.bytes(), 0)));
    SENTENCE_STARTS.forEach(sentence -> STARTS.set(start(sentence.bytes(), 0)));
  }

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern HIT_PARAMETER = Pattern.compile(";\\s*HIT(=\\?1)?\\s*(;|$)");
  private static final Pattern PASS_PARAMETER = Pattern.compile(";\\s*FWD=(BYPASS|METHOD)\\b");
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*(HIT|FWD|FWD-STATUS|TTL|STORED|COLLAPSED|KEY|DETAIL)\\b");
  private static final Pattern TOKEN_END = Pattern.compile("[\\s(/:;]+");

  private CacheWords() {}

  private static void define(Map<String, Logged> known, Logged meaning, String words) {
    Stream.of(words.split("\\|", -1)).forEach(word -> known.put(word, meaning));
  }

  /** What a verdict means; nothing if it is not known. */
  public static Optional<Logged> meaning(String verdict) {
    for (Map.Entry<String, Logged> sentence : SENTENCES.entrySet()) {
      if (verdict.regionMatches(true, 0, sentence.getKey(), 0, sentence.getKey().length())) {
        return Optional.of(sentence.getValue());
      }
    }
    String text =
        verdict
            .substring(0, Math.min(verdict.length(), LONGEST))
            .toUpperCase(Locale.ROOT)
            .replace("\\X22", "\"")
            .strip();
    if (text.isEmpty() || text.equals("-") || text.equals("N/A") || text.equals("NULL")) {
      return Optional.of(Logged.UNKNOWN);
    }
    // A list has an entry for each cache on the way, and a hit in any spares the origin.
    List<Logged> entries = new ArrayList<>();
    for (String entry : QUOTED.matcher(text).replaceAll("X").split(",", -1)) {
      entries.add(ofEntry(entry.strip()));
    }
    if (entries.contains(Logged.HIT)) {
      return Optional.of(Logged.HIT);
    }
    return entries.contains(Logged.UNKNOWN)
        ? Optional.empty()
        : Optional.of(entries.contains(Logged.MISS) ? Logged.MISS : Logged.UNCACHEABLE);
  }

  /** {@code HIT from a.example}, {@code cp1063 hit/4}, or as in RFC 9211 {@code name; hit}. */
  private static Logged ofEntry(String entry) {
    if (PARAMETER.matcher(entry).find()) {
      if (HIT_PARAMETER.matcher(entry).find()) {
        return Logged.HIT;
      }
      return PASS_PARAMETER.matcher(entry).find() ? Logged.UNCACHEABLE : Logged.MISS;
    }
    String[] tokens = TOKEN_END.split(entry, -1);
    if (tokens.length > 1 && tokens[0].matches("[A-Z.-]+\\d.*")) {
      return ofWord(tokens[tokens.length > 2 && tokens[1].equals("FRONTEND") ? 2 : 1]);
    }
    return tokens.length > 1 && tokens[0].matches("\\d+|NO|YES")
        ? Logged.UNKNOWN
        : ofWord(tokens[0]);
  }

  private static Logged ofWord(String written) {
    String word = SQUID_EXTRA.matcher(written).replaceAll("");
    if (WORDS.containsKey(word)) {
      return WORDS.get(word);
    }
    if (SQUID_HIT.matcher(word).matches()) {
      return Logged.HIT;
    }
    if (SQUID_MISS.matcher(word).matches()) {
      return Logged.MISS;
    }
    // Fastly and Wikimedia say more after a dash, as in HIT-STALE-CLUSTER.
    boolean suffixed = word.matches("(HIT|MISS|PASS|HITPASS|ERROR|INT)-[A-Z-]+");
    return suffixed ? ofWord(word.substring(0, word.indexOf('-'))) : Logged.UNKNOWN;
  }

  /** Whether a text can hardly be anything but a verdict, as {@code 1} or {@code none} can. */
  public static boolean isTelling(String text) {
    return TELLING.matcher(text).find() && meaning(text).isPresent();
  }

  private static boolean mayStartAt(Span line, int position) {
    return line.end() - position >= 3 && STARTS.get(start(line.bytes(), position));
  }

  /** Five bits of each of three characters, which is all of a letter but its case. */
  private static int start(byte[] text, int at) {
    return (text[at] & 31) << 10 | (text[at + 1] & 31) << 5 | (text[at + 2] & 31);
  }

  /** Whether a text starts as the most common verdicts do: a quick test for every line. */
  public static boolean startsTelling(Span text) {
    if (!mayStartAt(text, text.start())) {
      return false;
    }
    for (int i = 0; i < TELLING_STARTS.size(); i++) {
      if (text.startsWithAnyCase(TELLING_STARTS.get(i))) {
        return true;
      }
    }
    return startsSentence(text, text.start());
  }

  /** Whether a verdict of several words starts at this position of a line. */
  public static boolean startsSentence(Span line, int position) {
    if (!mayStartAt(line, position)) {
      return false;
    }
    for (int i = 0; i < SENTENCE_STARTS.size(); i++) {
      if (line.holdsAt(position, SENTENCE_STARTS.get(i))) {
        return true;
      }
    }
    return false;
  }
}
