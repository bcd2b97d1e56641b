package org.cachesim.internal.trace.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilationTest {
  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  private static String combined(int second, String client, String url, String referrer) {
    return String.format(
        Locale.ROOT,
        "%s - - [01/Sep/2024:10:00:%02d +0000] \"GET %s HTTP/1.1\" 200 10 \"%s\" \"-\"\n",
        client,
        second,
        url,
        referrer);
  }

  private static String squid(int second, int millis, String tag, int bytes, String url) {
    return second
        + ".000 "
        + millis
        + " 192.0.2.1 "
        + tag
        + " "
        + bytes
        + " GET http://a.example"
        + url
        + " - HIER_NONE/- -\n";
  }

  @Test
  void idsFollowTheOrderInTimeAndTiesKeepTheirs() {
    Trace trace =
        logs.read(
            combined(9, "x", "/late", "-")
                + combined(1, "y", "/b", "-")
                + combined(1, "z", "/a", "-")
                + combined(2, "y", "/late", "-"));
    assertThat(Logs.requests(trace)).containsExactly("/b 10", "/a 10", "/late 10", "/late 10");
    assertThat(Logs.each(trace, trace::object)).containsExactly(0, 1, 2, 2);
    assertThat(Logs.each(trace, trace::user)).containsExactly(0, 1, 0, 2);
  }

  @Test
  void manyBlocksGiveTheSameOnAnyNumberOfThreads() {
    StringBuilder text = new StringBuilder();
    Random random = new Random(1);
    for (int i = 0; i < 40_000; i++) {
      boolean late = i >= 30_000;
      text.append(
          i == 25_000
              ? "junk\n"
              : combined(
                  random.nextInt(60),
                  late ? "c" + i % 7 : "-",
                  "/" + random.nextInt(5000),
                  late ? "http://a.example/1" : "-"));
    }
    List<Path> files = List.of(logs.write("a.log", text.toString()));
    Trace one =
        new TraceStore(new Logs(directory.resolve("one")).workspace(1))
            .open(files, ReadOptions.DEFAULT);
    Trace five = new TraceStore(logs.workspace(5)).open(files, ReadOptions.DEFAULT);
    assertThat(five.summary()).isEqualTo(one.summary());
    assertThat(five.users()).isEqualTo(8);
    assertThat(five.summary().warnings()).last().asString().contains("a.log: line 25001", "'junk'");
    assertThat(Logs.each(five, five::referrer)).isEqualTo(Logs.each(one, one::referrer));
    assertThat(
            Logs.each(five, five::referrer).stream().filter(id -> id == Trace.NO_REFERRER).count())
        .isEqualTo(29_999);
  }

  @Test
  void aColumnIsAbsentWhereTheLogHasNothingForIt() {
    assertThat(fields(logs.read("key,size\na,1\n"))).containsExactly(Field.OBJECT, Field.BYTES);
    assertThat(fields(logs.read("0 a.gif 1\n")))
        .containsExactly(Field.OBJECT, Field.BYTES, Field.TIME);
    assertThat(fields(logs.read(combined(0, "x", "/a", "-"))))
        .containsExactly(Field.OBJECT, Field.BYTES, Field.TIME, Field.USER, Field.TYPE);
    assertThat(fields(logs.read(squid(1, 5, "TCP_MISS/200", 1, "/"))))
        .containsExactlyElementsOf(
            EnumSet.range(Field.OBJECT, Field.LOGGED).stream()
                .filter(field -> field != Field.REFERRER)
                .toList());
  }

  private static List<Field> fields(Trace trace) {
    return Arrays.stream(Field.values()).filter(trace::has).toList();
  }

  @Test
  void aHitTakesAsLongAsTheLastMiss() {
    Trace trace =
        logs.read(
            squid(1, 2, "TCP_HIT/200", 9, "/a")
                + squid(2, 70, "TCP_MISS/200", 9, "/a")
                + squid(3, 50, "TCP_MISS/200", 9, "/b")
                + squid(4, 1, "TCP_HIT/200", 9, "/a"));
    assertThat(Logs.each(trace, trace::fetchMillis)).containsExactly(2, 70, 50, 70);
  }

  @Test
  void referrersAreEarlierObjectsOfTheSameSite() {
    Trace trace =
        logs.read(
            combined(0, "x", "/", "-")
                + combined(1, "x", "/logo.png", "https://www.shop.example/")
                + combined(2, "x", "/a", "https://search.example/")
                + combined(3, "x", "/b", "http://shop.example/a#top")
                + combined(4, "x", "/c", "https://shop.example/d")
                + combined(5, "x", "/d", "https://shop.example/never"));
    int other = Trace.OTHER_REFERRER;
    assertThat(Logs.each(trace, trace::referrer))
        .containsExactly(Trace.NO_REFERRER, 0, other, 2, other, other);
  }

  @Test
  void aReferrerIsJudgedByEarlierRequestsAlone() {
    String early =
        combined(0, "x", "/p", "-")
            + combined(1, "x", "/a.png", "https://shop.example/p")
            + combined(2, "x", "/b.png", "https://next.example/q");
    String late = combined(9, "x", "/q", "https://next.example/p").repeat(30);
    for (String log : List.of(early, early + late, late + early)) {
      Trace trace = logs.read(log);
      assertThat(Logs.each(trace, trace::referrer))
          .startsWith(Trace.NO_REFERRER, 0, Trace.OTHER_REFERRER);
    }
  }

  @Test
  void aPathThatIsOnlyRequestedLaterHidesNoEarlierUrl() {
    Trace trace =
        logs.read(
            combined(0, "x", "/x", "-")
                + combined(1, "x", "http://a.example/p", "http://a.example/x")
                + combined(2, "x", "/y", "http://a.example/p")
                + combined(3, "x", "/p", "-"));
    assertThat(Logs.each(trace, trace::referrer)).startsWith(Trace.NO_REFERRER, 0, 1);
  }

  @Test
  void referrersFindObjectsWithHosts() {
    Trace trace =
        logs.read(
            combined(0, "a.example:443 x", "/p", "-")
                + combined(1, "b.example x", "/p", "https://a.example/p")
                + combined(2, "x", "http://c.example/p", "http://b.example/p")
                + combined(3, "x", "/q", "http://c.example/p"));
    assertThat(Logs.each(trace, trace::referrer)).containsExactly(Trace.NO_REFERRER, 0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "/, HTML",
    "/a.b/c, HTML",
    "/a.HTM?x=b.gif, HTML",
    "http://a.example, HTML",
    "/a.JPG, IMAGE",
    "/a.png;v=1.2, IMAGE",
    "/a.mp3, AUDIO",
    "/a.mpg, VIDEO",
    "/a.js, APPLICATION",
    "/a.css, OTHER",
    "/a.longerending, OTHER"
  })
  void typeComesFromTheExtension(String url, ContentType type) {
    assertThat(logs.read(combined(0, "x", url, "-")).type(0)).isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource({
    "all, 7, '1 method, 1 empty'",
    "cacheable, 4, '2 method, 1 status, 1 dynamic, 1 empty'",
    "static, 2, '2 method, 1 status, 3 dynamic, 1 empty'",
    "pages, 1, '2 method, 1 status, 3 dynamic, 2 embedded'"
  })
  void eachLineIsDroppedForItsFirstReason(String filter, long requests, String skipped) {
    String text =
        """
        method,url,status,size
        GET,/a,200,1
        GET,/a.gif,200,1
        GET,/b.gif,200,0
        GET,/a?q,200,1
        GET,/a?,200,1
        GET,/cgi-bin/a,200,1
        GET,/a?,404,1
        POST,/a,500,1
        CONNECT,a.example:443,200,1
        """;
    TraceSummary summary = logs.read(text, "filter", filter).summary();
    assertThat(summary.requests()).isEqualTo(requests);
    assertThat(summary.skipped().describe()).isEqualTo(skipped);
  }

  @Test
  void malformedLinesAreAnErrorOnlyAboveBothLimits() {
    String good = "1 a 1\n";
    assertThat(logs.read(good + "junk\n".repeat(10)).summary().skipped().malformed()).isEqualTo(10);
    assertThat(logs.read(good.repeat(380) + "junk\n".repeat(20)).summary().warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.quotes()).hasSize(3));
    assertThat(logs.refusal(good.repeat(379) + "\r\nju\u001bnk\n".repeat(20)))
        .contains("20 of 399 lines malformed", "a.log: line 381", "ju\\x1bnk");
  }

  @Test
  void theFingerprintCoversTheKeptRequestsAndNeverChanges() {
    String log = squid(1, 5, "TCP_MISS/200", 10, "/a") + squid(2, 5, "TCP_MISS/200", 20, "/b");
    String fingerprint = logs.read(log).summary().fingerprint();
    assertThat(fingerprint).isEqualTo("ce1199c959e91fb4c843f23b59b21350");
    assertThat(logs.read(log + squid(3, 5, "TCP_MISS/404", 1, "/c")).summary().fingerprint())
        .isEqualTo(fingerprint);
    assertThat(
            Stream.of(
                log.replace("/b", "/c"),
                log.replace("20 GET", "21 GET"),
                log.replace("2.000", "2.001")))
        .allSatisfy(
            other ->
                assertThat(logs.read(other).summary().fingerprint()).isNotEqualTo(fingerprint));
  }

  @Test
  void everyMistakeInTheOptionsIsNoted() {
    Mistakes mistakes = new Mistakes();
    Map<String, String> given =
        Map.of(
            "format",
            "sqid",
            "logFormat",
            "%h %r",
            "columns",
            "sise=3",
            "filter",
            "statik",
            "sizeChange",
            "new");
    assertThat(ReadOptions.parse(given::get, mistakes)).isEqualTo(ReadOptions.DEFAULT);
    assertThatThrownBy(mistakes::throwIfAny)
        .hasMessageContainingAll(
            "5 mistakes", "'squid'", "logs no size", "'size'", "'static'", "new-object");
  }
}
