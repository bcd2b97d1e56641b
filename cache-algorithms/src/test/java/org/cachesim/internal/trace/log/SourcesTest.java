package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The known sources, each read with no options. */
class SourcesTest {
  private static final String TIME = "[01/Sep/2024:10:00:00 +0000]";

  @TempDir Path directory;

  private static Arguments source(String title, String log, String expected) {
    return Arguments.of(title, log.replace('\'', '"'), "2024-09-01T10:00:00Z " + expected);
  }

  static Stream<Arguments> sources() {
    return Stream.of(
        source(
            "AWS's load balancer",
            "h2 2024-09-01T10:00:00.000000Z app/x/1 2001:db8::1:4000 - -1 0.007 -1 200 - 90 5 'GET https://a:443/b c HTTP/2.0' 'x y' - - new 'new'",
            "https://a:443/b c 5 7ms HTML UNKNOWN"),
        source(
            "Amazon S3",
            "o a "
                + TIME
                + " 8.8.8.8 - R BATCH.DELETE.OBJECT k - 204 - - 9 - - - - -\n"
                + "o a "
                + TIME
                + " 8.8.8.8 arn:u R REST.GET.OBJECT b 'GET /b HTTP/1.1' 200 - 5 900 7 6 '-' 'x y'",
            "a/b 5 7ms HTML UNKNOWN"),
        source(
            "HAProxy",
            """
            Proxy f started.
            8.8.8.8:4000 [01/Sep/2024:10:00:00.000] f f/<NOSRV> -1/-1/-1/-1/0 -1 0 - - CR-- 1/1/0/0/0 0/0 '<BADREQ>'
            8.8.8.8:4000 [01/Sep/2024:10:00:00.000] f~ b/<CACHE> 0/0/0/0/7 200 5 - - LR-- 1/1/0/0/0 0/0 {x y|} {z} 'GET /b HTTP/1.1' 0/0/0
            """,
            "/b 5 7ms HTML HIT"),
        source(
            "Envoy",
            "[2024-09-01T10:00:00.000Z] 'GET /b HTTP/2' 200 - 90 5 7 - '-' 'x y' 'r' 'a' '-' new",
            "a/b 5 7ms HTML UNKNOWN"),
        source(
            "Istio",
            "[2024-09-01T10:00:00.000Z] 'GET /b HTTP/2' 200 - via_upstream - '-' 90 5 7 6 '-' 'x' 'r' 'a'",
            "a/b 5 7ms HTML UNKNOWN"),
        source(
            "Istio",
            "[2024-09-01T10:00:00.000Z] 'GET /b HTTP/2' 200 - '-' '-' 90 5 7 6 '-' 'x' 'r' 'a' '-' c",
            "a/b 5 7ms HTML UNKNOWN"),
        source(
            "lancache",
            "[steam] 10.0.0.2 / 8.8.8.8, 9.9.9.9 - - "
                + TIME
                + " 'GET /b HTTP/1.1' 200 5 '-' 'x y' 'HIT' 'a'",
            "a/b 5 0ms HTML HIT"),
        source(
            "Nginx Proxy Manager",
            TIME
                + " 301 - GET http a '/b' [Client 8.8.8.8] [Length 9] [Gzip -] 'x' '-'\n"
                + TIME
                + " MISS 502, 200 200 - GET https a '/b' [Client 8.8.8.8] [Length 5] [Gzip 2.1] [Sent-to s] 'x' '-'",
            "a/b 5 0ms HTML MISS"),
        source(
            "Google Cloud CDN",
            "{'timestamp':'2024-09-01T10:00:00Z','httpRequest':{'requestMethod':'GET','requestUrl':'http://a/gone'}}\n"
                + "{'timestamp':'2024-09-01T10:00:00Z','httpRequest':{'requestMethod':'GET','requestUrl':'http://a/b','status':200,'responseSize':'5','latency':'0.007s'}}",
            "http://a/b 5 7ms HTML MISS"),
        source(
            "Google Cloud CDN",
            "timestamp,httpRequest.requestUrl,httpRequest.responseSize,httpRequest.cacheHit\n2024-09-01T10:00:00Z,http://a/b,5,",
            "http://a/b 5 0ms HTML MISS"),
        source(
            "Akamai DataStream",
            "{'reqTimeSec':'1725184800','reqHost':'a','reqMethod':'GET','reqPath':'b','queryStr':'c','rspContentType':'text/html','statusCode':'200','totalBytes':'9','objSize':'8','bytes':'5','cacheStatus':'0','cacheable':'0','turnAroundTimeMSec':'7'}",
            "a/b?c 5 7ms HTML UNCACHEABLE"),
        source(
            "Azure Front Door",
            "{'records': [{'time':'2024-09-01T10:00:00.0000000Z','properties':{'httpMethod':'GET','requestUri':'https://a:443/b','responseBytes':'5','httpStatusCode':'200','timeTaken':'0.007','cacheStatus':'REMOTE_HIT'}}]}",
            "https://a:443/b 5 7ms HTML HIT"),
        source(
            "Azure Front Door",
            "TimeGenerated [UTC],requestUri_s,responseBytes_s,httpStatusCode_s,httpMethod_s,cacheStatus_s\n2024-09-01T10:00:00Z,https://a/b,5,200,GET,MISS",
            "https://a/b 5 0ms HTML MISS"),
        source(
            "Fastly",
            "{'timestamp':'2024-09-01T10:00:00+0000','host':'a','url':'/b','request_method':'GET','response_state':'HIT-CLUSTER','response_status':200,'response_body_size':5,'fastly_server':'cache-lcy1-LCY'}",
            "a/b 5 0ms HTML HIT"),
        source(
            "Envoy or Istio",
            "{'start_time':'2024-09-01T10:00:00.000Z','method':'GET','x-envoy-origin-path':'/b',':authority':'a','response_code':200,'bytes_sent':5,'duration':7}",
            "a/b 5 7ms HTML UNKNOWN"),
        source(
            "ProxySG",
            "#Fields: date time time-taken s-action sc-bytes cs-host cs-uri-path cs-uri-query\n2024-09-01 10:00:00 7 TCP_HIT 5 a /b ?c",
            "a/b?c 5 7ms HTML HIT"),
        source(
            "CacheLib's CDN trace",
            "timestamp,cacheKey,OpType,objectSize,responseSize,rangeStart,cache_hit\n1725184800000,k,1,900,9,0,0\n1725184800000,k,1,900,5,-1,1",
            "k 5 0ms OTHER HIT"),
        source(
            "libCacheSim's block trace",
            "version,time,op,size,lbn\n1,1725184800,2a,5,77",
            "77 5 0ms OTHER UNKNOWN"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sources")
  void isRecognisedAndRead(String title, String log, String expected) {
    Trace trace = new Logs(directory).read(log);
    assertThat(Logs.details(trace)).containsExactly(expected);
    assertThat(trace.summary().source()).isEqualTo(title);
    assertThat(Logs.codes(trace))
        .doesNotContain("malformed-lines", "unread-fields", "assumed", "unknown-verdict");
  }

  @Test
  void aSourcesNamesMeanNothingElsewhere() {
    Trace trace = new Logs(directory).read("key,size,start_time,op_count,authority\na,5,9,3,x\n");
    assertThat(Logs.requests(trace)).containsExactly("a 5");
    assertThat(trace.has(Field.TIME)).isFalse();
    assertThat(Logs.requests(new Logs(directory).read("lbn,url,size\n7,/a,5\n")))
        .containsExactly("/a 5");
  }

  @Test
  void cacheLibsRowsAreRepeatedAndItsWritesDropped() {
    Trace trace =
        new Logs(directory)
            .read(
                "key,op,size,op_count,key_size\na,GET,5,2,10\nb,SET,5,3,10\nc,GET_LEASE,0,1,10\nd,GET,5,0,10\n");
    assertThat(Logs.requests(trace)).containsExactly("a 15", "a 15", "c 10");
    assertThat(trace.summary().skipped().describe()).isEqualTo("1 malformed, 3 method");
  }

  @Test
  void aHostThatHaproxyCapturesCanBeNamed() {
    Logs logs = new Logs(directory);
    String log =
        "8.8.8.8:4000 [01/Sep/2024:10:00:00.000] f b/s 0/0/0/0/7 200 5 - - ---- 1/1/0/0/0 0/0 {curl|a.example} \"GET /b HTTP/1.1\"";
    assertThat(Logs.warning(logs.read(log), "unread-fields")).contains("'host=%hr'");
    assertThat(Logs.requests(logs.read(log, "columns", "host=%hr")))
        .containsExactly("a.example/b 5");
    log = log.replace("{curl|a.example}", "{} {cache0.internal|HIT}");
    assertThat(Logs.warning(logs.read(log), "unread-fields"))
        .contains("'cache=%hs'")
        .doesNotContain("host");
    assertThat(logs.read(log, "columns", "cache=%hs").logged(0)).isEqualTo(Logged.HIT);
    assertThat(logs.refusal(log.replace("/7 200 5", "/+7 200 +5"))).contains("logasap");
  }

  @Test
  void haproxysTwoFormsOfAUrlAreOneWithAHostAndWarnedOfWithout() {
    Logs logs = new Logs(directory);
    String line =
        "8.8.8.8:4000 [01/Sep/2024:10:00:00.000] f b/s 0/0/0/0/7 200 5 - - ---- 1/1/0/0/0 0/0 {a.example} \"GET %s\"\n";
    String log = line.formatted("/b HTTP/1.1") + line.formatted("https://a.example/b HTTP/2.0");
    assertThat(Logs.warning(logs.read(log), "assumed")).contains("'/b'", "ignoreHost");
    assertThat(logs.read(log, "ignoreHost", "true").objects()).isEqualTo(1);
    assertThat(Logs.requests(logs.read(log, "columns", "host=%hr")))
        .containsExactly("a.example/b 5", "a.example/b 5");
  }

  private static byte[] lcs(int version, int recordBytes) {
    ByteBuffer file = ByteBuffer.allocate(8192 + 2000 * recordBytes).order(ByteOrder.LITTLE_ENDIAN);
    file.putLong(0x123456789abcdef0L).putLong(version).putLong(8184, 0x123456789abcdef0L);
    for (int i = 0; i < 2000; i++) {
      file.position(8192 + i * recordBytes).putInt(i).putLong(i % 10);
      if (version < 3) {
        file.putInt(7);
      } else {
        file.putLong(1L << 33);
      }
      file.put((byte) (version > 1 && i % 2 == 1 ? 3 : 1));
    }
    return file.array();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 24, 2000, 7",
    "2, 28, 1000, 7",
    "3, 36, 1000, 8589934592",
    "8, 100, 1000, 8589934592"
  })
  void readsEachVersionOfLcs(int version, int recordBytes, int reads, long size) {
    Trace trace = new Logs(directory).read(lcs(version, recordBytes));
    assertThat(trace.summary().format()).isEqualTo("lcs");
    assertThat(Logs.requests(trace)).hasSize(reads).startsWith("0 " + size).contains("8 " + size);
    assertThat(trace.timeMicros(reads - 1L)).isGreaterThanOrEqualTo(1_998_000_000);
  }

  @Test
  void refusesAnLcsFileThatItCannotTrust() {
    Logs logs = new Logs(directory);
    assertThat(logs.refusal(lcs(9, 24))).contains("version 1 to 8");
    assertThat(logs.refusal(Arrays.copyOf(lcs(1, 24), 5000))).contains("no whole lcs header");
    assertThat(logs.refusal(Arrays.copyOf(lcs(1, 24), 8192 + 30))).contains("record 2", "cut off");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[%s,%s]",
        "\ufeff[\r\n  %s,\r\n  %s\r\n]\r\n",
        "[%s]\n[%s]\n",
        "{\"records\":[%s]}\n{ \"records\" : [\n%s]}"
      })
  void readsRecordsInArrays(String frame) {
    String first = "{\"url\": \"/a}\\\"[\",\n \"tags\": [{}], \"size\": 1}";
    Trace trace = new Logs(directory).read(frame.formatted(first, "{\"url\":\"/b\",\"size\":2}"));
    assertThat(Logs.requests(trace)).containsExactly("/a}\"[ 1", "/b 2");
    assertThat(Logs.codes(trace)).isEmpty();
  }

  @Test
  void aFaultInAnArrayHasItsLine() {
    Logs logs = new Logs(directory);
    String good = "{\n\"url\": \"/a\",\n\"size\": 1\n}";
    assertThat(
            Logs.warning(
                logs.read(good + "\n" + good.replace("1", "x") + "\n" + good), "malformed-lines"))
        .contains("line 5");
    assertThat(logs.refusal("[" + good + ",\n{\"url\":")).contains("a.log", "line 5 never ends");
  }
}
