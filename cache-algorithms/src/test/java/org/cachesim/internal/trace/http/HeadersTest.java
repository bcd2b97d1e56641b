package org.cachesim.internal.trace.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges, lengths and lifetimes in each format that has them. */
class HeadersTest {
  private static final String COMMON =
      "192.0.2.1 - - [01/Sep/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" 206 100 \"-\" \"x\"";

  @TempDir Path directory;

  private String read(String log, String... options) {
    Trace trace =
        new Logs(directory)
            .read(
                log + "\n",
                Stream.concat(Stream.of("filter", "http"), Stream.of(options))
                    .toArray(String[]::new));
    return trace.firstByte(0)
        + "-"
        + trace.endByte(0)
        + "/"
        + trace.sizeAt(0)
        + " "
        + Math.floorDiv(trace.lifetimeMicros(0), 1_000_000)
        + "s "
        + Exchange.headerBytes(trace.exchange(0));
  }

  static Stream<Arguments> formats() {
    String values = "1 /a 206 100 \"bytes=200-\" \"bytes 200-299/5000\" \"public, max-age=60\"";
    return Stream.of(
        Arguments.of(
            values + " 350",
            "$msec $uri $status $body_bytes_sent \"$http_range\" \"$sent_http_content_range\" \"$upstream_http_cache_control\" $bytes_sent",
            "200-300/5000 60s 250"),
        Arguments.of(
            values + " 350",
            "%{sec}t %U %s %b \"%{Range}i\" \"%{Content-Range}o\" \"%{Cache-Control}o\" %O",
            "200-300/5000 60s 250"),
        Arguments.of(
            values + " 30",
            "%ts %ru %>Hs %<st \"%{Range}>h\" \"%{Content-Range}<h\" \"%{Cache-Control}<h\" %<sh",
            "200-300/5000 60s 30"),
        Arguments.of(
            "1 /a 200 1300 1000 \"Thu, 01 Jan 1970 00:01:01 GMT\"",
            "%ts %ru %>Hs %<st %{Content-Length}<h \"%{Expires}<h\"",
            "0-1000/1000 60s 300"),
        Arguments.of(
            COMMON + " HIT \"bytes 200-299/5000\" \"public, max-age=60\"",
            "",
            "200-300/5000 60s 0"),
        Arguments.of(COMMON + " bytes=200-299 max-age=60", "", "200-300/300 60s 0"),
        Arguments.of(COMMON + " range=\"bytes=0-9,290-299\" \"privately\"", "", "0-300/300 -1s 0"),
        Arguments.of(
            "[games] "
                + COMMON.replace(" - - ", " / - - - ")
                + " \"MISS\" \"cdn.test\" \"bytes=200-299\"",
            "",
            "200-300/300 -1s 0"),
        Arguments.of(
            "1.000 5 192.0.2.1 TCP_MISS/206 400 GET http://a.test/a - HIER_DIRECT/192.0.2.9 text/css [Cache-Control: no-cache\\r\\nRange: bytes=200-\\r\\n] [HTTP/1.1 206 Partial\\r\\ncontent-range: bytes 200-299/5000\\r\\nCache-Control: max-age=60\\r\\n\\r]",
            "",
            "200-300/5000 60s 0"),
        Arguments.of(
            "#Fields: date time sc-bytes cs-method cs-uri-stem sc-status sc-content-len sc-range-start sc-range-end\n2024-09-01 10:00:00 400 GET /a 206 100 200 299",
            "",
            "200-300/300 -1s 0"),
        Arguments.of(
            "#Fields: date time sc-bytes cs-uri-stem sc-status sc(Content-Range) sc(Cache-Control)\n2024-09-01 10:00:00 400 /a 206 bytes+200-299/5000 public,+max-age=60",
            "",
            "200-300/5000 60s 0"),
        Arguments.of(
            "{\"ts\":1,\"request\":{\"uri\":\"/a\",\"headers\":{\"Range\":[\"bytes=-100\"]}},\"status\":206,\"size\":100,\"resp_headers\":{\"Content-Range\":[\"bytes */5000\"],\"Expires\":[\"0\"]}}",
            "",
            "4900-5000/5000 0s 0"),
        Arguments.of(
            "{\"msec\":1,\"uri\":\"/a\",\"bytes_sent\":350,\"body_bytes_sent\":100,\"http_range\":\"bytes=200-299\"}",
            "",
            "200-300/300 -1s 250"),
        Arguments.of(
            "timestamp,cacheKey,objectSize,responseSize,rangeStart,rangeEnd,TTL\n1,k,5000,100,200,299,60",
            "",
            "200-300/5000 60s 0"),
        Arguments.of(
            "{\"ts\":1,\"uri\":\"/a\",\"size\":100,\"resp_headers\":{\"Cache-Control\":[\"public\",\"max-age=60\"]}}",
            "",
            "0-100/100 60s 0"),
        Arguments.of(COMMON + " upstream_http_cache_control=\"no-cache\"", "", "0-100/100 0s 0"),
        Arguments.of(COMMON + " \"bytes=0-99\" \"max-age=0\"", "", "0-100/100 -1s 0"),
        Arguments.of(
            "#Fields: date time sc-bytes cs-uri-stem x-edge-detailed-result-type\n2024-09-01 10:00:00 400 /a ClientCommError\n2024-09-01 10:00:01 900 /a Miss",
            "",
            "0-900/900 -1s 0"),
        Arguments.of(
            "owner bucket [01/Sep/2024:10:00:00 +0000] 192.0.2.1 - ID REST.GET.OBJECT a \"GET /a HTTP/1.1\" 206 - 100 5000 7 6 \"-\" \"x\" -",
            "",
            "0-5000/5000 -1s 0"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsThem(String log, String format, String expected) {
    assertThat(read(log, "logFormat", format)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bytes=9-1",
        "bytes=",
        "bytes=-0",
        "bytes=a-b",
        "bytes=99999999999999999999-",
        "-",
        "items"
      })
  void aRangeThatMakesNoSenseIsNone(String range) {
    assertThat(
            read(
                "1 /a 206 100 \"" + range + "\"\n2 /a 200 900 \"-\"",
                "logFormat",
                "$msec $uri $status $body_bytes_sent \"$http_range\""))
        .isEqualTo("0-900/900 -1s 0");
  }

  @Test
  void aRangeThatWasAnsweredInFullIsNone() {
    assertThat(read(COMMON.replace("206", "200") + " \"bytes=20-29\""))
        .isEqualTo("0-100/100 -1s 0");
  }
}
