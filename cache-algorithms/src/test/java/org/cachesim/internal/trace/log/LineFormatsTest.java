package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats with a fixed layout, and W3C. */
class LineFormatsTest {
  private static final String TIME = " [01/Sep/2024:10:00:00 +0000] ";

  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "http://a/b c/d.gif - HIER_DIRECT/::1 | http://a/b c/d.gif 5 0ms IMAGE",
        "http://a/b JOE DIRECT/x Video/MP4;x=y [Host: a] [HTTP/1.1 200 OK] | http://a/b 5 0ms VIDEO",
        "http://a/b.mp3 - NONE/- [Host: a] [] | http://a/b.mp3 5 0ms AUDIO",
        "http://a/b.gif - -/- text/html | http://a/b.gif 5 0ms HTML"
      })
  void squidUrlsAndTypes(String rest, String expected) {
    assertThat(Logs.details(logs.read("1.250     -3 c TCP_MISS/200 5 GET " + rest)))
        .containsExactly("1970-01-01T00:00:01.250Z " + expected + " MISS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c - -|/a",
        "c - John Doe|/a",
        "c ident user|/a",
        "c - [odd]|/a",
        "site:80 c - John Q Doe|site:80/a",
        "c, 10.0.0.1 - -|/a",
        "10.0.0.1,c - -|/a",
        "site \"10.0.0.1, c\" 10.0.0.2 - -|site/a"
      })
  void commonOrigins(String origin, String url) {
    Trace trace =
        logs.read(
            "c - -"
                + TIME
                + "\"GET /first\" 200 1\n"
                + origin
                + TIME
                + "\"GET /a HTTP/1.1\" 200 1 trailing");
    assertThat(trace.url(1)).isEqualTo(url);
    assertThat(trace.users()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GET /a\"b HTTP/1.0|/a\"b",
        "GET /a\\\" 404 1 HTTP/1.0|/a\\\" 404 1",
        "GET  /a\\\\|/a\\\\",
        "GET HTTP/1.0|HTTP/1.0"
      })
  void commonRequests(String request, String url) {
    assertThat(Logs.requests(logs.read("c - -" + TIME + "\"" + request + "\" 200 7")))
        .containsExactly(url + " 7");
  }

  @Test
  void aUserIsAClientWithAnAgent() {
    String line = "c - -" + TIME + "\"GET /a\" 200 1 \"-\" ";
    Trace trace = logs.read(line + "\"one\"\n" + line + "\"two\"\n" + line + "\"one\" \"more\"\n");
    assertThat(Logs.each(trace, trace::user)).containsExactly(0, 1, 0);
  }

  @Test
  void twitterKeysMayHoldCommas() {
    String log = "0,a,b,3,10,1,gets,0\n1,c,1,5,2,set,60\n";
    assertThat(Logs.requests(logs.read(log))).containsExactly("a,b 13");
    assertThat(Logs.requests(logs.read(log, "filter", "all"))).containsExactly("a,b 13", "c 6");
  }

  @Test
  void aLogThatOnlyStartsAsPlainDoesIsNotGuessed() {
    assertThat(logs.refusal("0\ta\t3\t1234\t1\tget\t0\n")).contains("unknown format");
    assertThat(logs.refusal("1725184800 200 1234 GET /a\n")).contains("unknown format");
    assertThat(Logs.requests(logs.read("1 a 2 image/png\n", "format", "plain")))
        .containsExactly("a 2");
  }

  @Test
  void plainTimesKeepTheFirstOnesUnit() {
    Trace trace = logs.read("# time id size\n1725184800250 a 1 7 7\n1725184801000\ta\t1\n");
    assertThat(trace.summary().format()).isEqualTo("plain");
    assertThat(Logs.each(trace, trace::timeMicros))
        .containsExactly(1725184800250000L, 1725184801000000L);
    assertThat(Logs.requests(logs.read("99999999999 a 1\n100000000000 b 1\n")))
        .containsExactly("a 1", "b 1");
  }

  @Test
  void iisAndCloudFront() {
    String log =
        """
        #Fields: date time cs-method cs-uri-stem cs-uri-query cs(User-Agent) sc-status sc-bytes time-taken
        2024-09-01 10:00:00 GET /a.aspx x=1 "A ""b"" c" 200 10 15
        2024-09-01 10:00:00 GET /a b - - 200 10 15
        #Fields: date time sc-bytes cs(Host) cs-uri-stem cs-uri-query x-edge-result-type x-host-header time-taken sc-content-type
        2024-09-01\t10:00:02\t20\td1.cloudfront.net\t/b\t-\tOriginShieldHit\ta.example\t2\timage/png
        2024-09-01\t10:00:01\t20\td1.cloudfront.net\t/b\t-\tMiss\ta.example\t0.250\t-
        """;
    Trace trace = logs.read(log);
    assertThat(Logs.details(trace))
        .containsExactly(
            "2024-09-01T10:00:00Z /a.aspx?x=1 10 15ms HTML UNKNOWN",
            "2024-09-01T10:00:01Z a.example/b 20 250ms HTML MISS",
            "2024-09-01T10:00:02Z a.example/b 20 2000ms IMAGE HIT");
    assertThat(trace.summary().skipped().malformed()).isEqualTo(1);
  }

  @Test
  void w3cFieldsHoldAcrossBlocks() {
    String first =
        "#Fields: date time cs-uri-stem sc-bytes time-taken\n"
            + "2024-09-01 10:00:00 /a 100 5\n".repeat(30_000);
    String second =
        "\ufeff#Fields: date time cs-uri-stem time-taken sc-bytes\n"
            + "2024-09-01 10:00:00 /a 5 100\n".repeat(60_000);
    assertThat(logs.read(first + second).summary().bytes()).isEqualTo(9_000_000);
  }

  @Test
  void theDayOfADirectiveMovesOnAtMidnight() {
    String log =
        "#Date: 31-Aug-2024 23:00:00\n#Fields: time cs-uri bytes cached\n"
            + "23:59:59 /a 1 0\n".repeat(40_000)
            + "00:00:01 /b 1 1\n23:59:58 /late 1 0\n"
            + "12:00:00 /c 1 0\n".repeat(40_000)
            + "03:00:00 /d 1 0\n";
    assertThat(Logs.details(logs.read(log)).stream().distinct())
        .containsExactly(
            "2024-08-31T23:59:58Z /late 1 0ms HTML MISS",
            "2024-08-31T23:59:59Z /a 1 0ms HTML MISS",
            "2024-09-01T00:00:01Z /b 1 0ms HTML HIT",
            "2024-09-01T12:00:00Z /c 1 0ms HTML MISS",
            "2024-09-02T03:00:00Z /d 1 0ms HTML MISS");
    assertThat(logs.refusal("#Fields: time cs-uri bytes\n10:00:00 /a 1\n")).contains("lacks date");
  }

  @Test
  void onlyIisGetsAdviceAboutIis() {
    String log = "#Fields: date time cs-uri x-sent\n2024-09-01 10:00:00 /a 7\n";
    assertThat(logs.refusal(log)).contains("sc-bytes", "'size=NAME'").doesNotContain("IIS");
    assertThat(logs.refusal("#Software: Microsoft Internet Information Services 10.0\n" + log))
        .contains("IIS Manager");
    assertThat(Logs.requests(logs.read(log, "columns", "size=x-sent"))).containsExactly("/a 7");
  }

  @Test
  void theWayOutForCloudFrontsRealTimeLogWorks() {
    String log = "1725184800.250\t192.0.2.1\t200\t7\tGET\ta.example\t/b?c\tFRA1\tHit\n";
    Matcher advice = Pattern.compile("real-time.*'(#Fields:.*)'").matcher(logs.refusal(log));
    assertThat(advice.find()).isTrue();
    assertThat(Logs.details(logs.read(log, "logFormat", advice.group(1))))
        .containsExactly("2024-09-01T10:00:00.250Z a.example/b?c 7 0ms HTML UNKNOWN");
  }

  @Test
  void w3cFieldsMayComeFromLogFormat() {
    assertThat(
            Logs.requests(
                logs.read(
                    "2024-09-01 10:00:00 /a 9",
                    "logFormat",
                    "#Fields: date time cs-uri-stem sc-bytes")))
        .containsExactly("/a 9");
  }
}
