package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What syslog and containers put around lines changes no trace. */
class WrappersTest {
  private static final String NANOS = "2024-09-01T10:00:00.000000120Z";

  /** A way to wrap a line, which may split it at random. */
  private record Wrap(String name, BiFunction<String, Random, String> around) {
    static Wrap prefix(String prefix) {
      return new Wrap(prefix, (line, random) -> prefix + line);
    }

    String all(String log, Random random) {
      return log.lines()
          .map(line -> around.apply(line, random) + "\n")
          .collect(Collectors.joining());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  private static String docker(String text) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("log", text)
        .put("stream", "stdout")
        .put("time", NANOS)
        .toString();
  }

  private static String splitByKubernetes(String line, Random random) {
    int cut = random.nextInt(line.length());
    return random.nextBoolean()
        ? NANOS + " stdout F " + line
        : NANOS
            + " stdout P "
            + line.substring(0, cut)
            + "\n"
            + NANOS
            + " stdout F "
            + line.substring(cut);
  }

  static List<Wrap> wraps() {
    return List.of(
        Wrap.prefix("Sep  1 10:00:00 web1 nginx: "),
        Wrap.prefix("<134>Sep 11 10:00:00 haproxy[12]: "),
        Wrap.prefix("Sep  1 10:00:00 gate local0.info (squid-1)[7]: "),
        Wrap.prefix("2024-09-01T12:00:00.123456+02:00 web1.example.com nginx[1]: "),
        Wrap.prefix("<190>1 2024-09-01T10:00:00Z web1 nginx 7 - [a b=\"c\\]\"] "),
        Wrap.prefix(NANOS + " web1 nginx[1]: "),
        Wrap.prefix("2024-09-01T10:00:00.000001+00:00 app[web.1]: "),
        Wrap.prefix(NANOS + " "),
        Wrap.prefix("web-1  | "),
        Wrap.prefix("\033[36mshop_web_1 |\033[0m "),
        Wrap.prefix("web-1  | " + NANOS + " "),
        Wrap.prefix("[pod/web-7d9f8b6c5-x2x4z/nginx] " + NANOS + " "),
        new Wrap("Kubernetes", WrappersTest::splitByKubernetes),
        new Wrap("Docker", (line, random) -> docker(line + "\n")),
        new Wrap(
            "Docker in syslog",
            (line, random) -> "Sep  1 10:00:00 h dockerd: " + docker(line + "\r\n")));
  }

  @ParameterizedTest
  @MethodSource("wraps")
  void everyFormatGivesTheSameTraceInEveryWrapper(Wrap wrap) {
    Random random = new Random(wrap.name().hashCode());
    for (Writers.Writer writer : Writers.ALL) {
      String log = writer.write(Writers.random(random, 1 + random.nextInt(40)));
      TraceSummary bare = logs.read(log, writer.pairs()).summary();
      TraceSummary wrapped = logs.read(wrap.all(log, random), writer.pairs()).summary();
      assertThat(wrapped.source()).as("%s", writer).startsWith(bare.source() + ", after ");
      assertThat(wrapped)
          .as("%s", writer)
          .usingRecursiveComparison()
          .ignoringFields("source")
          .isEqualTo(bare);
    }
  }

  @Test
  void splitLinesAndDirectivesHoldAcrossBlocks() {
    String log =
        "#Fields: date time cs-uri sc-bytes\n"
            + "2024-09-01 10:00:00 /a 100\n".repeat(20_000)
            + "#Fields: date time sc-bytes cs-uri\n"
            + "2024-09-01 10:00:00 100 /a\n".repeat(60_000);
    Trace trace = logs.read(new Wrap("", WrappersTest::splitByKubernetes).all(log, new Random(1)));
    assertThat(trace.summary().bytes()).isEqualTo(8_000_000);
    assertThat(trace.summary().skipped()).isEqualTo(Skipped.NONE);
  }

  @Test
  void piecesAreJoinedWithinTheirStream() {
    String url = "/" + "a".repeat(20_000);
    String line = "1 " + url + " 5\n";
    String log = docker(line.substring(0, 16_384)) + "\n" + docker(line.substring(16_384)) + "\n";
    assertThat(Logs.requests(logs.read(log))).containsExactly(url + " 5");
    log =
        Stream.of("out P 1 /a", "err F 2 /c 3", "out F b 5", "out P 3 /d 7")
            .map(rest -> NANOS + " std" + rest + "\n")
            .collect(Collectors.joining());
    assertThat(Logs.requests(logs.read(log))).containsExactly("/ab 5", "/c 3", "/d 7");
    log = log.substring(0, log.lastIndexOf(NANOS));
    assertThat(logs.read(log.repeat(30_000)).summary().bytes()).isEqualTo(240_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-09-01T12:00:00.5+02:00 h app: ",
        "Sep  1 2024 10:00:00.5 h app: ",
        "Sun Sep  1 10:00:00.5 2024 daemon.info app[1]: ",
        "1725184800.500000 h app[1]: ",
        "2024-09-01T10:00:00.500000000Z stdout F ",
        "Jan  5 01:00:00 h dockerd: 2024-09-01T10:00:00.500000000Z ",
        "2024/09/01 10:00:00.500\t\033[34mINFO\033[0m\thttp.log.access.log0\thandled request\t"
      })
  void aLineWithoutATimeTakesItsWrappers(String prefix) {
    assertThat(Logs.details(logs.read(prefix + "{\"url\":\"/a\",\"size\":5}")))
        .containsExactly("2024-09-01T10:00:00.500Z /a 5 0ms HTML UNKNOWN");
  }

  @Test
  void syslogsTimesRunOverTheNewYear() {
    String december = "Dec 31 23:59:59 h a: /a 1\n";
    String january = "Jan  1 00:00:01 h a: /b 1\n";
    Trace trace = logs.read(december + january, "logFormat", "%U %b");
    assertThat(trace.timeMicros(1) - trace.timeMicros(0)).isEqualTo(2_000_000);
    assertThat(trace.url(0)).isEqualTo("/a");
    List<Path> apart = List.of(logs.write("1", december), logs.write("2", january));
    assertThatThrownBy(() -> logs.open(apart, "logFormat", "%U %b"))
        .hasMessageContaining("no year");
  }

  @Test
  void aServersMessagesArePassedOverButNoOtherLine() {
    String log =
        "/docker-entrypoint.sh: Configuration complete; ready for start up\n"
            + "2024/09/01 10:00:00 [notice] 1#1: start worker processes\n".repeat(30)
            + "c - - [01/Sep/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" 200 5\n"
            + "c - - [01/Sep/2024:10:00:00 +0000] \"GET /a HTT\n";
    for (String text : List.of(log, Wrap.prefix(NANOS + " ").all(log, new Random(1)))) {
      Trace trace = logs.read(text);
      assertThat(Logs.requests(trace)).containsExactly("/a 5");
      assertThat(Logs.warning(trace, "malformed-lines")).contains("1 malformed line", "line 33");
    }
  }

  @Test
  void aWrapperIsFoundAfterLinesWithoutIt() {
    String log = "starting\n".repeat(20) + "web-1  | a.example /b 5\n".repeat(900);
    assertThat(Logs.requests(logs.read(log, "logFormat", "$host $uri $bytes_sent")))
        .containsOnly("a.example/b 5");
  }

  @Test
  void aColumnIsNotTakenForAWrapper() {
    Trace trace = logs.read("host | url | size\nedge-1 | /a | 5\nedge-2 | /a | 5\n");
    assertThat(Logs.requests(trace)).containsExactly("edge-1/a 5", "edge-2/a 5");
    assertThat(
            logs.read("time url size\n" + NANOS + " /a 5\n" + NANOS + " /a 5\n").summary().source())
        .isEqualTo("a table");
    assertThat(logs.refusal("2024-09-01T10:00:00Z 17 500 3\n")).contains("unknown format");
  }
}
