package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;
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
            "00Z /b 5 304ms HTML HIT"),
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
            "c - - [01/Sep/2024:10:00:00 +0000] \"GET http://a/b HTTP/1.1\" 200 5 \"-\" \"x \"q\" y\" TCP_MISS:HIER_DIRECT",
            "00Z http://a/b 5 0ms HTML MISS"),
        Arguments.of(
            "$time_iso8601 $https $args $upstream_cache_status $uri $bytes_sent $remote_user",
            "2024-09-01T10:00:00+00:00   HIT /b 5 ",
            "00Z /b 5 0ms HTML HIT"),
        Arguments.of(
            "$http_x_real_ip $msec  $request_uri $bytes_sent $upstream_cache_status $request_time",
            " 1725184800.000  /b 5  0.007",
            "00Z /b 5 7ms HTML UNKNOWN"),
        Arguments.of(
            "$msec $request_time $remote_addr $tag/$status $bytes_sent $request_uri",
            "1725184800.000  0.250 c x/200 5 /b",
            "00Z /b 5 250ms HTML UNKNOWN"),
        Arguments.of(
            "log_format j escape=json '$remote_addr - $remote_user [$time_local] \"$request\" $status $bytes_sent \"$http_user_agent\" $upstream_cache_status';",
            "c -  [01/Sep/2024:10:00:00 +0000] \"GET /b HTTP/1.1\" 200 5 \"x \\\" y\" BYPASS",
            "00Z /b 5 0ms HTML UNCACHEABLE"),
        Arguments.of(
            "%{Varnish:default_format}x %{Varnish:hitmiss}x %{Varnish:handling}x",
            "c - - [01/Sep/2024:10:00:00 +0000] \"GET http://a/b HTTP/1.1\" 200 5 \"-\" \"x\" miss pass",
            "00Z http://a/b 5 0ms HTML UNCACHEABLE"),
        Arguments.of(
            "%{cache-status}e %v %D %t \"%r\" %b",
            "conditional cache hit: entity refreshed a 3000 [01/Sep/2024:10:00:00 +0000] \"GET /b HTTP/1.1\" 5",
            "00Z a/b 5 3ms HTML HIT"),
        Arguments.of(
            "%t %U %{cache-status}e %b %D",
            "[01/Sep/2024:10:00:00 +0000] /b Response status 203 5 3000",
            "00Z /b 5 3ms HTML UNCACHEABLE"),
        Arguments.of(
            "%t %U %{X-Cache}o %b",
            "[01/Sep/2024:10:00:00 +0000] /b HIT from a.example 5", "00Z /b 5 0ms HTML HIT"),
        Arguments.of(
            "%t %U %b \"%{Cache-Status}o\"",
            "[01/Sep/2024:10:00:00 +0000] /b 5 \"a.example\"", "00Z /b 5 0ms HTML MISS"),
        Arguments.of(
            "log-format \"%ci:%cp [%tr] %ft %b/%s %TR/%Tw/%Tc/%Tr/%Ta %ST %B %hr %hs %{+Q}r\"",
            "::1:4000 [01/Sep/2024:10:00:00.250] f~ b/<CACHE> 0/0/0/1/9 200 5 {x y|z} \"GET /b HTTP/1.1\"",
            "00.250Z /b 5 9ms HTML HIT"),
        Arguments.of(
            "log-format %Ts.%ms\\ %HM\\ %[req.hdr(host)]\\ %HPO%HQ\\ %ST\\ %B\\ %[res.cache_hit]",
            "1725184800.250 GET a /b?c 200 5 0", "00.250Z a/b?c 5 0ms HTML MISS"),
        Arguments.of(
            "log-format \"${HAPROXY_HTTP_LOG_FMT} %[ssl_fc_sni]\"",
            "10.0.0.1:4000 [01/Sep/2024:10:00:00.250] f b/s 0/0/0/1/9 200 5 - - ---- 1/1/0/0/0 0/0 \"GET /b HTTP/1.1\" a",
            "00.250Z /b 5 9ms HTML MISS"));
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
    "%r %s%b, '%s%b'",
    "%<cqtq> %<cquc> %<psql>, Traffic Server",
    "%START_TIME% %REQ(:PATH)% %BYTES_SENT%, Envoy"
  })
  void saysWhatAFormatStringLacks(String format, String cause) {
    assertThatThrownBy(() -> Logs.options("logFormat", format))
        .hasMessageContainingAll("logFormat", cause);
  }

  @Test
  void aLogMayHoldTheLinesFromBeforeAndAfterFieldsWereAppended() {
    Logs logs = new Logs(directory);
    String log = "1 /a 200 5\n2 /a 200 5 c=HIT\n3 /a 200 5 c=MISS \"x\" 0.004\n4 /a 200 5\n";
    Trace trace =
        logs.read(
            log, "logFormat", "$msec $uri $status $bytes_sent c=$upstream_cache_status \"$a\"");
    assertThat(Logs.each(trace, trace::logged))
        .containsExactly(Logged.UNKNOWN, Logged.HIT, Logged.MISS, Logged.UNKNOWN);
    assertThat(Logs.codes(trace)).isEmpty();
    trace = logs.read(log, "logFormat", "$msec $uri $status $bytes_sent");
    assertThat(Logs.requests(trace)).hasSize(4).containsOnly("/a 5");
    assertThat(Logs.warning(trace, "unread-fields")).contains("'c'", "verdicts", "logFormat");
  }

  @Test
  void aLineMayNotEndBeforeWhatMatters() {
    Logs logs = new Logs(directory);
    String log = "/a 5 200 a.example\n/a 5 200\n/a 5\n";
    Trace trace = logs.read(log, "logFormat", "$uri $bytes_sent $status $host");
    assertThat(Logs.requests(trace)).containsExactly("a.example/a 5", "/a 5");
    assertThat(trace.summary().skipped().malformed()).isEqualTo(1);
    assertThat(Logs.warning(trace, "assumed")).contains("50.00%", "end before the host");
    assertThat(logs.refusal("/a 200 5\n", "logFormat", "$uri $bytes_sent")).contains("malformed");
  }

  @Test
  void columnsNameTheVariablesOfOnesOwn() {
    Logs logs = new Logs(directory);
    String log = "/a 5 MISS a.example\n/a 5 HIT b.example\n";
    String format = "$uri $bytes_sent $mine $host";
    assertThat(Logs.warning(logs.read(log, "logFormat", format), "unread-fields"))
        .contains("'cache=$mine'");
    Trace trace = logs.read(log, "logFormat", format, "columns", "cache=$mine, host=-");
    assertThat(Logs.each(trace, trace::logged)).containsExactly(Logged.MISS, Logged.HIT);
    assertThat(trace.objects()).isEqualTo(1);
    assertThat(Logs.codes(trace)).isEmpty();
    assertThatThrownBy(() -> Logs.options("logFormat", format, "columns", "cache=$mein"))
        .hasMessageContaining("Did you mean '$mine'?");
  }

  @Test
  void saysThatALogIsInAnotherFormat() {
    assertThat(new Logs(directory).refusal("1 a 1\n", "logFormat", "%t \"%r\" %b"))
        .contains("line 1", "does not match logFormat");
  }
}
