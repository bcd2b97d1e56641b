package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.log.line.CacheWords;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What caches say of a request, and where they say it. */
class VerdictsTest {
  private static final String COMMON =
      "c - - [01/Sep/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" 200 5";
  private static final String COMBINED = COMMON + " \"-\" \"x y\"";

  @TempDir Path directory;

  private List<Logged> verdicts(String log) {
    Trace trace = new Logs(directory).read(log);
    return Logs.each(trace, trace::logged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      value = {
        "HIT=TCP_HIT|TCP_CF_HIT|TCP_INM_HIT_TIMEDOUT|TCP_REFRESH_FAIL_OLD|TCP_NEGATIVE_HIT|TCP_CF_REFRESH_UNMODIFIED_IGNORED|TCP_MEM_HIT:HIER_NONE",
        "MISS=TCP_REFRESH_FAIL_ERR|TCP_SWAPFAIL_MISS|TCP_CLIENT_REFRESH_MISS|TCP_CF_MISS_ABORTED|TCP_REFRESH_MODIFIED",
        "HIT=TCP_REF_FAIL_HIT|TCP_REFRESH_FAIL_HIT|TCP_DISK_HIT|TCP_MEM_HIT from a23-1 (AkamaiGHost/9.8)",
        "MISS=TCP_IMS_MISS|TCP_EXPIRED_MISS|ERR_CLIENT_ABORT|TCP_PARTIAL_HIT",
        "HIT=HIT|STALE|UPDATING|REVALIDATED|stream_hit|RefreshHit|Hit from cloudfront|REMOTE_HIT|true|1",
        "MISS=MISS|EXPIRED|Miss from cloudfront|PARTIAL_HIT|false|0",
        "UNCACHEABLE=BYPASS|pass|pipe|hitpass|hitmiss|dynamic|PRIVATE_NOSTORE|CONFIG_NOCACHE|TCP_NC_MISS|TCP_DENIED",
        "HIT=cache hit|conditional cache hit: entity refreshed|cache hit: 503 status; stale content returned",
        "MISS=cache miss: attempting entity save|conditional cache miss: 304 was uncacheable, entity removed: x",
        "UNCACHEABLE=Cache-Control: private present|cache invalidated by POST|Response status 404",
        "HIT=MISS, HIT|HIT, MISS|HIT-STALE-CLUSTER|cp1 miss, cp2 hit/4|cp1 miss (0), cp2 frontend hit (7)|hit-front",
        "MISS=MISS, MISS|MISS-CLUSTER|cp1 miss, cp2 pass",
        "UNCACHEABLE=PASS, PASS|HITPASS-CLUSTER|cp1 int",
        "HIT=`a; hit|a;fwd=uri-miss, \"b, c\"; hit; ttl=-4|a; hit=?1`",
        "MISS=`a; fwd=stale; fwd-status=304|a;detail=hit|a; hit=?0; fwd=miss|\"x; hit\"; stored`",
        "UNCACHEABLE=`a; fwd=bypass`",
        "UNKNOWN=-|N/A"
      })
  void wordsMeanWhatTheirMakersSay(Logged meaning, String words) {
    for (String word : words.split("\\|", -1)) {
      assertThat(CacheWords.meaning(word)).as(word).contains(meaning);
    }
  }

  @Test
  void anUnknownWordIsNoMiss() {
    Trace trace =
        new Logs(directory)
            .read("url,size,cached\n/a,1,WARM\n/a,1,yes\n/a,1,no hit\n/a,1,8.8.8.8\n/a,1,WARM\n");
    assertThat(Logs.each(trace, trace::logged))
        .containsExactly(
            Logged.UNKNOWN, Logged.HIT, Logged.UNKNOWN, Logged.UNKNOWN, Logged.UNKNOWN);
    assertThat(Logs.warning(trace, "unknown-verdict"))
        .contains("80.00%", "'WARM'")
        .doesNotContain("8.8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        COMMON + " %s",
        COMMON + " \"%s\"",
        COMBINED + " \"8.8.8.8, 9.9.9.9\" %s 0.010",
        COMBINED + " 0.1, 0.2 : 0.3 1 cs=%s up=\"a\"",
        COMBINED + " [a b] cache=\"%s\"",
        COMBINED + " waf=pass cache=%s, rt=0.1",
        COMBINED + " pass %s",
        COMBINED + " cache:%s",
        COMBINED + " (%s)",
        COMBINED + " '%s'",
        COMBINED + "|%s|0.1",
        COMBINED + " %s from a.example"
      })
  void oneMayFollowACommonLine(String line) {
    assertThat(
            verdicts(
                Stream.of("MISS", "HIT", "-", "BYPASS")
                    .map(word -> line.replace("%s", word) + "\n")
                    .collect(Collectors.joining())))
        .containsExactly(Logged.MISS, Logged.HIT, Logged.UNKNOWN, Logged.UNCACHEABLE);
  }

  @Test
  void twoThatDisagreeAreWarnedOf() {
    Logs logs = new Logs(directory);
    assertThat(Logs.warning(logs.read(COMBINED + " MISS HIT\n"), "assumed"))
        .contains("Number 1 is read");
    for (String rest :
        List.of(" hit hit", " cache=zone HIT", " cache=- HIT", " cache=\"max-age=6\"")) {
      assertThat(Logs.codes(logs.read(COMBINED + rest))).as(rest).isEmpty();
    }
    assertThat(Logs.codes(logs.read(COMBINED + " MISS HIT", "columns", "cache=-"))).isEmpty();
  }

  @Test
  void aYesOrNoNeedsAKey() {
    assertThat(verdicts(COMBINED + " 1 cached=1\n" + COMBINED + " 1 cached=false\n"))
        .containsExactly(Logged.HIT, Logged.MISS);
    assertThat(verdicts("HIT " + COMMON + "\n")).containsExactly(Logged.HIT);
  }

  @Test
  void apachesSentencesMayFollowToo() {
    assertThat(
            verdicts(
                COMBINED
                    + " cache miss: attempting entity save 9\n"
                    + COMBINED
                    + " cache hit 2\n"
                    + COMBINED
                    + " Cache-Control: private present 3\n"))
        .containsExactly(Logged.MISS, Logged.HIT, Logged.UNCACHEABLE);
  }

  @Test
  void itIsFoundWhereItIsAppendedLateOrMoves() {
    assertThat(verdicts((COMBINED + " \"-\"\n").repeat(5000) + COMBINED + " \"-\" HIT\n"))
        .endsWith(Logged.UNKNOWN, Logged.HIT);
    assertThat(verdicts((COMBINED + " on MISS\n").repeat(3) + COMBINED + "  HIT\n"))
        .endsWith(Logged.MISS, Logged.HIT);
  }

  @Test
  void anUnknownWordInTheirColumnIsWarnedOf() {
    Logs logs = new Logs(directory);
    for (String log :
        List.of(COMBINED + " cache=WARM\n", COMBINED + " HIT\n" + COMBINED + " WARM\n")) {
      assertThat(Logs.warning(logs.read(log), "unknown-verdict")).contains("'WARM'");
    }
    assertThat(CacheWords.meaning("TCP_" + "_RST".repeat(20_000) + "x")).isEmpty();
  }

  @Test
  void aColumnOfOtherWordsIsNone() {
    String log =
        Stream.of("alice", "bob", "carol", "pass")
            .map(word -> COMBINED + " 1 " + word + "\n")
            .collect(Collectors.joining());
    assertThat(verdicts(log)).containsOnly(Logged.UNKNOWN);
  }

  @Test
  void arrsMarksAreNoPartOfTheQuery() {
    String log =
        """
        #Fields: date time cs-uri-stem cs-uri-query sc-bytes
        2024-09-01 10:00:00 /a X-ARR-CACHE-HIT=0&X-ARR-LOG-ID=1&SERVER-STATUS=200 5
        2024-09-01 10:00:00 /a v=1&X-ARR-CACHE-HIT=1&X-ARR-LOG-ID=2 5
        2024-09-01 10:00:00 /a X-ARR-LOG-ID=3 5
        """;
    assertThat(Logs.requests(new Logs(directory).read(log)))
        .containsExactly("/a 5", "/a?v=1 5", "/a 5");
    assertThat(verdicts(log)).containsExactly(Logged.MISS, Logged.HIT, Logged.UNKNOWN);
  }

  @Test
  void aViewerWhoLeavesAHitLeavesAHit() {
    assertThat(
            verdicts(
                "#Fields: date time cs-uri-stem sc-bytes x-edge-result-type x-edge-response-result-type\n2024-09-01\t10:00:00\t/a\t5\tError\tHit\n"))
        .containsExactly(Logged.HIT);
  }
}
