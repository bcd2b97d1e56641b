package org.cachesim.internal.trace.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each warning about a log, on both sides of its limit. */
class WarningsTest {
  private static final String HEADER = "method,url,status,size,cache_status,edge\n";
  private static final String GOOD = "GET,/a,200,100,MISS,x\n";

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
        "ranges | GET,/a,206,100,MISS,x",
        "not-modified | GET,/a,304,0,HIT,x",
        "uncacheable | GET,/a,200,100,PASS,x",
        "purges | PURGE,/a,200,9,-,x"
      })
  void aFifthIsALargeShare(String code, String line) {
    for (String filter : List.of("cacheable", "all")) {
      Trace trace = logs.read(HEADER + GOOD.repeat(4) + line, "filter", filter);
      assertThat(Logs.warning(trace, code)).startsWith("20.00% of the 5 requests");
      assertThat(Logs.codes(logs.read(HEADER + GOOD.repeat(5) + line, "filter", filter))).isEmpty();
    }
  }

  @Test
  void tunnelsDoNotHideAShare() {
    String log = HEADER + GOOD + "GET,/a,304,0,HIT,x\n" + "CONNECT,a:443,200,9,-,x\n".repeat(20);
    assertThat(Logs.warning(logs.read(log), "not-modified")).startsWith("50.00%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POST,/a,200,1,-,x | 3 | their method (POST: 3) | CONNECT",
        "CONNECT,a:443,200,1,-,x | 3 | (CONNECT: 3; a proxy cannot see | POST",
        "GET,/a,404,1,-,x | 3 | their status (404: 3) | 206",
        "GET,/a,206,9900,-,x | 1 | 99.00% of the bytes, mostly for their status (206: 1) | 304"
      })
  void theFilterNamesWhatItDropped(String line, int times, String cause, String other) {
    assertThat(
            Logs.warning(logs.read(HEADER + GOOD + (line + "\n").repeat(times)), "mostly-dropped"))
        .contains(cause)
        .doesNotContain(other);
    assertThat(logs.refusal(HEADER + line)).contains("mostly for their").doesNotContain(other);
  }

  @Test
  void severalCachesAreNamedWhereverTheLogHasThem() {
    assertThat(
            Logs.warning(
                logs.read(HEADER + GOOD.repeat(3) + GOOD.replace("x", "y")), "several-edges"))
        .contains("2 caches", "'x', 'y'", "75.00%");
    assertThat(Logs.codes(logs.read("Sep  1 10:00:00 h1 a: 1 k 5\nSep  1 10:00:00 h2 a: 2 k 5\n")))
        .containsExactly("several-edges");
    String fastly = "{\"url\":\"/a\",\"response_body_size\":5,\"fastly_server\":\"cache-%s\"}\n";
    assertThat(Logs.codes(logs.read(fastly.formatted("lcy1-LCY") + fastly.formatted("lcy2-LCY"))))
        .isEmpty();
    assertThat(Logs.codes(logs.read(fastly.formatted("lcy1-LCY") + fastly.formatted("fra1-FRA"))))
        .containsExactly("several-edges");
  }

  @Test
  void growthIsWarnedOfByRequestsOrByBytes() {
    String small = "1 /s 1000\n".repeat(30);
    String growing = "2 /g?token=secret 10000\n3 /g?token=secret 20000\n";
    assertThat(Logs.warning(logs.read(small + growing), "changing-sizes"))
        .contains("3.13% of the requests", "33.33% of the bytes", "/g?token=…")
        .doesNotContain("secret");
    assertThat(Logs.codes(logs.read("1 /s 100000\n2 /g 10\n3 /g 20\n")))
        .containsExactly("changing-sizes");
    assertThat(Logs.codes(logs.read(small + "3 /g 20000\n2 /g 10000\n")))
        .containsExactly("changing-sizes");
    assertThat(Logs.codes(logs.read(small + "2 /g 20000\n3 /g 10000\n"))).isEmpty();
    assertThat(Logs.codes(logs.read(small + growing, "sizeChange", "new-object"))).isEmpty();
  }

  @Test
  void sizesThatSwingAreWarnedOfButNotThoseOfHeaders() {
    assertThat(Logs.codes(logs.read("1 a 1000\n1 a 2000\n".repeat(10))))
        .containsExactly("varying-sizes");
    assertThat(Logs.codes(logs.read("1 a 1000\n1 a 1030\n"))).isEmpty();
  }

  private static String urls(String pattern) {
    return IntStream.range(0, 40)
        .mapToObj(
            i ->
                "1 "
                    + pattern
                        .replace("#", String.valueOf(i % 20))
                        .replace("@", "7s3cr3t" + (1000 + i))
                    + " 5\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "/p#?lang=en&t=@ | the query parameter 't': | ignoreQuery | t",
        "/p?t=@&id=# | the query parameter 't': | keepQuery | id",
        "/p#?@ | the query: | ignoreQuery | *",
        "/p#?sig=@&sig2=@ | the query: | ignoreQuery | sig*",
        "http://@.example/p# | the host: | ignoreHost | true",
        "/p#;jsessionid=@ | the path parameter 'jsessionid' | |",
        "/s/abcdef@/p# | segment 2 of the path | |"
      })
  void thePartThatMakesKeysUniqueIsNamed(
      String pattern, String part, String element, String value) {
    assertThat(Logs.warning(logs.read(urls(pattern)), "unique-keys"))
        .contains("100.00%", part, "40 URLs would be 20")
        .doesNotContain("s3cr3t");
    if (element != null) {
      Trace mended = logs.read(urls(pattern), element, value);
      assertThat(mended.objects()).isEqualTo(20);
      assertThat(Logs.codes(mended)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/@.png?v=#", "/item/@", "@", "/p#?v=#"})
  void aLongTailIsNoFault(String pattern) {
    assertThat(Logs.codes(logs.read(urls(pattern)))).isEmpty();
  }

  @Test
  void keyRulesLeaveTheRestOfAUrlAsItIs() {
    String log = "url,size\n/a?utm_a=1&b=utm_&utm_=2,1\n/a?utm_x,1\nhttp://h?b,1\nk/x,1\n/cut?,1\n";
    assertThat(Logs.requests(logs.read(log, "ignoreQuery", "utm_*, x", "ignoreHost", "true")))
        .containsExactly("/a?b=utm_ 1", "/a 1", "/?b 1", "k/x 1");
    assertThatThrownBy(() -> Logs.options("ignoreQuery", "a", "keepQuery", "b"))
        .hasMessageContaining("Leave one out");
    assertThatThrownBy(() -> Logs.options("ignoreQuery", "a=1"))
        .hasMessageContaining("no parameter's name");
  }

  @ParameterizedTest
  @CsvSource({
    "method, GET, POST",
    "status, 200, 404",
    "host, a.example, www.b.example",
    "query, v=s3cr3t, ?s3cr3t",
    "time, 2024-09-01T10:00:00Z, 2024-09-01T10:00:01Z",
    "time, 1725184800123, 1725184801123",
    "cache, MISS, HIT"
  })
  void aFieldThatMattersIsNotLeftUnreadInSilence(String role, String first, String second) {
    String table = "url,size,odd\n/a,1," + first + "\n/b,1," + second + "\n";
    String json = "{\"url\":\"/a\",\"size\":1,\"odd\":\"%s\"}\n";
    for (String log : List.of(table, json.formatted(first) + json.formatted(second))) {
      assertThat(Logs.warning(logs.read(log), "unread-fields"))
          .contains("'" + role + "=odd'")
          .doesNotContain("s3cr3t", ".example");
      assertThat(Logs.codes(logs.read(log, "columns", role + "=odd")))
          .doesNotContain("unread-fields");
      assertThat(Logs.codes(logs.read(log, "columns", role + "=-"))).isEmpty();
      assertThat(logs.refusal(log.replace("size", "n"))).contains("'size=NAME, " + role + "=odd'");
    }
  }

  @Test
  void fieldsThatDoNotMatterAreLeftInPeace() {
    String log =
        """
        url,size,status,upstream,ttl,file,hash,peer,cookie,ok,ref
        /a,1,200,200,300,a.js,1725184800,8.8.8.8,s=1,1,YQ==
        /b,1,200,502,300,b.css,3925184800,9.9.9.9,s=2,0,YWI=
        """;
    assertThat(Logs.codes(logs.read(log))).isEmpty();
  }

  @Test
  void aFewLinesAreShownAsUnderstoodWithNoSecret() {
    String line =
        "8.8.8.8 - - [01/Sep/2024:12:00:00 +0200] \"%s HTTP/1.1\" %s 1500 \"-\" \"x\" %s\n";
    String log =
        line.formatted("GET http://bob:s3cr3t@a/b?t=s3cr3t", 200, "MISS").repeat(5)
            + line.formatted("POST /f", 302, "BYPASS")
            + line.formatted("\\x16s3cr3t 8.8.8.8", 400, "-");
    assertThat(
            logs.read(log).summary().samples().stream()
                .map(sample -> String.join("|", sample.cells())))
        .containsExactly(
            "2024-09-01 10:00:00|GET|200|1,500|miss|http://a/b?t=…",
            "2024-09-01 10:00:00|POST|302|1,500|not cacheable|/f",
            "2024-09-01 10:00:00|-|400|1,500|-|-");
  }
}
