package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What lies in a folder beside the logs. */
class FoldersTest {
  private static final String ERROR =
      "2024/09/01 10:00:00 [error] 7#7: *1 open() failed, request: \"GET /x HTTP/1.1\"\n";

  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  private static String log(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> i + " /" + i + " 5\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @EnumSource(Packing.class)
  void aCopyIsReadOnce(Packing packing) throws IOException {
    byte[] packed = packing.pack(log(0, 9000).getBytes(StandardCharsets.UTF_8));
    Trace trace =
        logs.open(
            List.of(
                logs.write("a", log(0, 9000)),
                logs.write("b", packed),
                logs.write("c", log(9000, 9010))));
    assertThat(trace.requests()).isEqualTo(9010);
    assertThat(Logs.warning(trace, "skipped-files")).contains("1 file", "(a copy of a)");
  }

  @Test
  void anEarlierCopyOfAGrowingLogIsLeftOut() {
    Trace trace =
        logs.open(
            List.of(
                logs.write("a", log(0, 5)),
                logs.write("b", log(0, 9)),
                logs.write("c", log(0, 7))));
    assertThat(trace.requests()).isEqualTo(9);
    assertThat(Logs.warning(trace, "skipped-files"))
        .contains("a (a copy of the start of b)", "c (a copy of the start of b)");
  }

  @Test
  void logsThatOnlyStartAlikeAreBothRead() {
    Trace trace =
        logs.open(
            List.of(
                logs.write("a", log(0, 9000) + "9 x 1\n"),
                logs.write("b", log(0, 9000) + "9 y 1\n")));
    assertThat(trace.requests()).isEqualTo(18_002);
    assertThat(Logs.warning(trace, "assumed")).contains("a and b start with the same requests");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ERROR,
        ERROR + "Stack trace:\n#0 {main}\n  thrown in /a.php on line 3\n",
        "[Sun Sep 01 10:00:00.123456 2024] [mpm_event:notice] [pid 1] AH00489: resuming\n",
        "2024/09/01 10:00:00 kid1| Set Current Directory to /var/spool/squid\n",
        "2024-09-01 10:00:00: (server.c.1704) server started\n",
        "Sep  1 10:00:00 h nginx: " + ERROR,
        ERROR + "PHP message: x\" while reading upstream, request: \"GET /a HTTP/1.1\"\n",
        "[01-Sep-2024 10:00:00] NOTICE: ready to handle connections\n",
        "{\"content\":\"tests\"}",
        "Enable AccessLog for ELB: app/a/1 at 2024-09-01T10:00:00.000Z"
      })
  void errorLogsAndTestFilesAreLeftOut(String text) {
    List<Path> files = List.of(logs.write("a", log(0, 3)), logs.write("other", text));
    for (Trace trace :
        List.of(logs.open(files), logs.open(files, "logFormat", "$msec $uri $bytes_sent"))) {
      assertThat(trace.requests()).isEqualTo(3);
      assertThat(Logs.warning(trace, "skipped-files"))
          .containsPattern("other \\(a (server's error log|vendor's test file)");
    }
    assertThat(logs.refusal(text)).contains("a.log: it is a", "Give the access log");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Notes on these logs\n", ERROR + "<GET> </a> <200>\n"})
  void anyOtherFileIsStillAnError(String text) {
    List<Path> files = List.of(logs.write("a", log(0, 3)), logs.write("other", text));
    assertThatThrownBy(() -> logs.open(files)).hasMessageContaining("other: unknown format");
  }

  @Test
  void healthChecksAndOtherSitesAreNoSecondLogOfTheSameRequests() {
    String checks = "1 /health 2\n".repeat(30);
    assertThat(
            Logs.codes(
                logs.open(
                    List.of(
                        logs.write("a", checks + "2 /a 1"), logs.write("b", checks + "2 /b 1")))))
        .isEmpty();
    List<Path> sites =
        Stream.of("a", "b")
            .map(site -> logs.write(site, log(0, 30).replace(" /", " http://" + site + "/")))
            .toList();
    assertThat(Logs.codes(logs.open(sites))).doesNotContain("assumed");
  }

  @Test
  void soIsAFileOfMessagesInJson() {
    String messages =
        "{\"level\":\"error\",\"logger\":\"http.log.error\",\"msg\":\"x\",\"request\":{\"method\":\"GET\",\"uri\":\"/\"}}";
    Trace trace = logs.open(List.of(logs.write("a", log(0, 3)), logs.write("b", messages)));
    assertThat(trace.summary().format()).isEqualTo("plain");
    assertThat(Logs.warning(trace, "skipped-files")).contains("b (a server's error log)");
  }

  @Test
  void requestsAfterALongRunOfMessagesAreFound() {
    assertThat(logs.read(ERROR.repeat(9000) + log(0, 3)).requests()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "377abcaf271c0004, 7z archive",
    "504152311504, Parquet",
    "04224d1864, LZ4",
    "0102, binary data"
  })
  void aBinaryFileIsNamedAndNotPrinted(String magic, String name) {
    byte[] bytes = new byte[3000];
    new Random(1).nextBytes(bytes);
    ByteBuffer.wrap(bytes).put(HexFormat.of().parseHex(magic));
    assertThat(logs.refusal(bytes)).contains("a.log", name).doesNotContain("\\x");
    assertThat(logs.refusal(bytes, "logFormat", "%U %b")).contains(name).doesNotContain("\\x");
  }
}
