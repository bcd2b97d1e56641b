package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Format strings, pasted from servers' configuration files. */
class LogFormatTest {
  @TempDir Path directory;

  static Stream<Arguments> formats() {
    return Stream.of(
        Arguments.of(
            "LogFormat \"%v:%p %h %l %u %t \\\"%r\\\" %>s %O \\\"%{Referer}i\\\" \\\"%{User-Agent}i\\\" %D\" vhost_combined",
            "a:80 c - John Doe [01/Sep/2024:12:00:00 +0200] \"GET /b HTTP/1.1\" 200 5 \"-\" \"x \\\" 1\" 12400",
            "00Z a/b 5 12ms HTML UNKNOWN"),
        Arguments.of(
            "[%{%d/%m/%Y %T}t.%{msec_frac}t %{%z}t]\\t%m\\t%U%q\\t%s\\t%B\\t%{ms}T\\t%{Varnish:hitmiss}x",
            "[01/09/2024 12:00:00.250 +0200]\tGET\t/b c?d\t200\t5\t7\thit",
            "00.250Z /b c?d 5 7ms HTML HIT"),
        Arguments.of(
            """
            log_format main escape=default '$http_x_forwarded_for $time_local "$request" '
                            '$status $upstream_response_time $body_bytes_sent cache=$upstream_cache_status';
            """,
            "10.0.0.1, 10.0.0.2 01/Sep/2024:10:00:00 +0000 \"GET /b HTTP/2.0\" 200 0.004, 0.1 : 0.2 5 cache=STALE",
            "00Z /b 5 4ms HTML HIT"),
        Arguments.of(
            "$time_iso8601 $scheme://$host$uri$is_args$args $sent_http_content_type ${bytes_sent}B",
            "2024-09-01T10:00:00+00:00 https://a/b?c image/png; q=1 5B",
            "00Z a/b?c 5 0ms IMAGE UNKNOWN"),
        Arguments.of(
            "\"$msec\" \"$request_uri\" \"$bytes_sent\"",
            "\"1725184800.001\" \"/b\" \"5\"",
            "00.001Z /b 5 0ms HTML UNKNOWN"),
        Arguments.of(
            "logformat squid %ts.%03tu %6tr %>a %Ss/%03>Hs %<st %rm %ru %[un %Sh/%<a %mt",
            "1725184800.250     40 c TCP_MEM_HIT/200 5 GET http://a/b - HIER_NONE/- video/mp4",
            "00.250Z http://a/b 5 40ms VIDEO HIT"),
        Arguments.of(
            "%>a %[ui %[un [%tl] \"%rm %ru HTTP/%rv\" %>Hs %<st \"%{Referer}>h\" \"%{User-Agent}>h\" %Ss:%Sh",
            "c - - [01/Sep/2024:10:00:00 +0000] \"GET http://a/b HTTP/1.1\" 200 5 \"-\" \"x y\" TCP_MISS:HIER_DIRECT",
            "00Z http://a/b 5 0ms HTML MISS"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsWhatTheServerWrites(String format, String line, String expected) {
    assertThat(Logs.details(new Logs(directory).read(line, "logFormat", format)))
        .containsExactly("2024-09-01T10:00:" + expected);
  }

  @ParameterizedTest
  @CsvSource({
    "combined, no variables",
    "%h %b, logs no URL",
    "$request $status, logs no size",
    "%r %s%b, '%s%b'"
  })
  void saysWhatAFormatStringLacks(String format, String cause) {
    assertThatThrownBy(() -> Logs.options("logFormat", format))
        .hasMessageContainingAll("logFormat", cause);
  }

  @Test
  void saysThatALogIsInAnotherFormat() {
    assertThat(new Logs(directory).refusal("1 a 1\n", "logFormat", "%t \"%r\" %b"))
        .contains("line 1", "does not match logFormat");
  }
}
