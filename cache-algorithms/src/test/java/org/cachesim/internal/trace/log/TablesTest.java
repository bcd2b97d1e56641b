package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats whose fields have names: CSV and JSON. */
class TablesTest {
  @TempDir Path directory;
  private Logs logs;

  @BeforeEach
  void setUp() {
    logs = new Logs(directory);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1725235200",
        "1725235200000",
        "1725235200000000",
        "1725235200000000999",
        "1725235200,0",
        "1.7252352E+9",
        "20240902000000",
        "2024-09-02",
        "2024-09-02T02:00:00.000+02:00",
        "2024/9/1 23:00 -0100",
        "02/Sep/2024:00:00:00 +0000",
        "02.09.2024 00:00",
        "Mon, 02 Sep 2024 00:00:00 GMT",
        "September 2, 2024 12:00:00 AM"
      })
  void timesInEveryUsualForm(String time) {
    assertThat(logs.read("time;key;size\n" + time + ";a;1").timeMicros(0))
        .isEqualTo(1725235200_000000L);
  }

  @Test
  void datesAreAsTheCalendarHasThem() {
    for (LocalDate day = LocalDate.of(1899, 1, 1); day.getYear() < 2102; day = day.plusDays(1)) {
      assertThat(Times.date(day.getYear(), day.getMonthValue(), day.getDayOfMonth()))
          .isEqualTo(day.toEpochDay() * Times.DAY);
    }
    assertThat(Times.date(2023, 2, 29)).isEqualTo(Times.INVALID);
  }

  @Test
  void dayAndMonthAreNeverGuessed() {
    String table = "date,time,key,size\n02/09/2024,0:00,a,1\n";
    assertThat(logs.refusal(table)).contains("'02/09/2024' is ambiguous", "date=NAME:dmy");
    assertThat(logs.read(table, "columns", "date=date:dmy").timeMicros(0))
        .isEqualTo(1725235200_000000L);
    assertThat(logs.read(table + "13/09/2024,0:00,a,1\n").timeMicros(0))
        .isEqualTo(1725235200_000000L);
    assertThat(logs.read(table + "02/13/2024,0:00,a,1\n").timeMicros(0))
        .isEqualTo(1707436800_000000L);
  }

  @Test
  void columnsAreNeverGuessed() {
    String table = "url,size,bytes\n/a,1,2\n";
    assertThat(logs.refusal(table)).contains("both 'size' and 'bytes'", "'size=size'");
    assertThat(logs.read(table, "columns", "size=3").bytes(0)).isEqualTo(2);
    assertThat(logs.refusal(table, "columns", "size=byts")).contains("Did you mean 'bytes'?");
    assertThat(logs.refusal("key,size\na,1\nsize,key\n1,2\n")).contains("line 3", "header differs");
  }

  @Test
  void whatASpreadsheetAdds() {
    String table =
        "sep=;\nCache report;;\n\n ID ;Size;Duration_ms\n;;\n-1;1.234;2,6\n\"a;b\"; \"7,0\" ;\nid;size;duration_ms\nx;1;2;3\n";
    Trace trace = logs.read(table);
    assertThat(Logs.requests(trace)).containsExactly("-1 1234", "a;b 7");
    assertThat(trace.durationMillis(0)).isEqualTo(3);
    assertThat(trace.summary().warnings())
        .last()
        .asString()
        .contains("line 9", "more cells than the header");
    assertThat(Logs.requests(logs.read("key,size\na,512.000\nb,1024.000\n")))
        .containsExactly("a 512", "b 1024");
  }

  @Test
  void aFirstRowWithoutASizeIsNoHeader() {
    assertThat(
            logs.read("1,/a,-\n2,/a,5\n", "columns", "time=1, url=2, size=3")
                .summary()
                .skipped()
                .describe())
        .isEqualTo("1 empty");
  }

  @Test
  void aHeaderOverrulesThePlainFormat() {
    assertThat(Logs.requests(logs.read("time size id\n1 20 300\n2 20 300\n")))
        .containsExactly("300 20", "300 20");
  }

  @Test
  void saysWhatItAssumes() {
    assertThat(logs.read("time,key,size\n45536.41667,a,1\n").summary().warnings())
        .singleElement()
        .asString()
        .contains("spreadsheet");
    Trace trace = logs.read("host,url,size,latency\na,/x,1,2\nb,/x,1,0.5\n");
    assertThat(trace.objects()).isEqualTo(2);
    assertThat(trace.durationMillis(0)).isEqualTo(2000);
    assertThat(trace.summary().warnings()).hasSize(2);
    trace =
        logs.read(
            "host,url,size,latency\na,/x,1,2\nb,/x,1,0.5\n",
            "columns",
            "client=host, duration=latency:ms");
    assertThat(List.of(trace.objects(), trace.users(), trace.durationMillis(0)))
        .containsExactly(1, 2, 2);
    assertThat(trace.summary().warnings()).isEmpty();
  }

  static Stream<Arguments> producers() {
    return Stream.of(
        Arguments.of(
            "relative_unix\thashed_path_query\timage_type\tresponse_size\ttime_firstbyte\n1\t-833946053\tjpeg\t9665\t1.85E-4",
            "1970-01-01T00:00:01Z -833946053 9665 0ms IMAGE UNKNOWN"),
        Arguments.of(
            "relative_unix\thashed_host_path_query\tresponse_size\ttime_firstbyte\n1\t540675535\t57724\t0.25",
            "1970-01-01T00:00:01Z 540675535 57724 250ms OTHER UNKNOWN"),
        Arguments.of(
            """
            {"level":"info","ts":1.5,"logger":"tls","msg":"cleaned","path":"/data","size":3}
            {"level":"info","ts":2.25,"msg":"handled request","request":{"method":"GET","host":"a","uri":"/b?c"},"duration":2,"size":5,"status":200,"resp_headers":{"Content-Type":["image/png","x"]}}
            """,
            "1970-01-01T00:00:02.250Z a/b?c 5 2000ms IMAGE UNKNOWN"),
        Arguments.of(
            """
            {"ClientHost":"c","DownstreamContentSize":5,"DownstreamStatus":200,"Duration":7000000,"OriginContentSize":9,"RequestHost":"a","RequestMethod":"GET","RequestPath":"/b","StartUTC":"2024-09-01T10:00:00.123456789Z","level":"info","msg":"","time":"2024-09-01T10:00:01Z"}
            """,
            "2024-09-01T10:00:00.123456Z a/b 5 7ms HTML UNKNOWN"),
        Arguments.of(
            """
            {"CacheCacheStatus":"revalidated","ClientRequestHost":"a","ClientRequestPath":"/b","ClientRequestURI":"/b?c","EdgeResponseBytes":5,"EdgeResponseStatus":200,"EdgeStartTimestamp":1725184800123456789}
            """,
            "2024-09-01T10:00:00.123456Z a/b?c 5 0ms HTML HIT"),
        Arguments.of(
            """
            {"time_local":"01/Sep/2024:12:00:00 +0200","request":"GET /b\\x22?c HTTP/1.1","uri":"/b","status":"200","bytes_sent":"99","body_bytes_sent":"5","request_time":"0.012","upstream_cache_status":"EXPIRED"}
            """,
            "2024-09-01T10:00:00Z /b\\x22?c 5 12ms HTML MISS"));
  }

  @ParameterizedTest
  @MethodSource("producers")
  void knownProducersNeedNoSetUp(String log, String expected) {
    Trace trace = logs.read(log);
    assertThat(Logs.details(trace)).containsExactly(expected);
    assertThat(trace.summary().warnings()).isEmpty();
  }

  @Test
  void aDurationThatCannotBeReadCostsNoRequest() {
    Trace trace = logs.read("url;size;request_time\n/a;1;n/a\n/a;1;NaN\n/a;1;0.001, - : 0.002\n");
    assertThat(Logs.each(trace, trace::durationMillis)).containsExactly(0, 0, 3);
    assertThat(Logs.codes(trace)).isEmpty();
    trace = logs.read("url;size;request_time\n/a;1;slow\n/a;1;2\n");
    assertThat(Logs.each(trace, trace::durationMillis)).containsExactly(0, 2000);
    assertThat(Logs.warning(trace, "assumed")).contains("50.00%", "'slow'");
  }

  @ParameterizedTest
  @CsvSource({"0.007, ''", "7000000, ''", "7, assumed", "\"7ms\", ''"})
  void caddysDurationsComeInAnyOfItsUnits(String duration, String warnings) {
    Trace trace =
        logs.read(
            ("{\"request\":{\"uri\":\"/a\"},\"size\":1,\"duration\":" + duration + "}\n")
                .repeat(5));
    assertThat(trace.durationMillis(0)).isEqualTo(7);
    assertThat(String.join(" ", Logs.codes(trace))).isEqualTo(warnings);
  }

  @Test
  void jsonPathsByHand() {
    String log =
        "{\"at\":5,\"req\":{\"where\":\"\\/\\u00e9\"},\"n\":7}\n{\"at\":6,\"req\":{\"where\":\"/é\"},\"n\":7} {}\n";
    assertThat(logs.refusal(log)).contains("URL or key", "req.where", "columns");
    Trace trace = logs.read(log, "columns", "time=at:ms, url=req.where, size=n");
    assertThat(Logs.details(trace))
        .containsExactly("1970-01-01T00:00:00.005Z /é 7 0ms HTML UNKNOWN");
    assertThat(trace.summary().skipped().malformed()).isEqualTo(1);
  }

  @Test
  void jsonMayBeNested64DeepButNoMore() {
    String start = "{\"url\":\"/a\",\"size\":1,\"x\":";
    assertThat(logs.read(start + "[".repeat(63) + "]".repeat(63) + "}").requests()).isEqualTo(1);
    assertThat(logs.refusal(start + "[".repeat(64) + "]".repeat(64) + "}"))
        .contains("a.log: line 1", "limit of 64");
    assertThat(logs.refusal("{\"a\":".repeat(100_000))).contains("limit of 64");
  }
}
