package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.wrap.Wrapping;
import org.cachesim.testing.Logs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other parsers' test logs, read with no options. */
class SamplesTest {
  @TempDir Path directory;

  private Trace open(String name, String... options) {
    return new Logs(directory).open(List.of(Shared.file(name)), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "apache-darwin-2.4.23",
        "apache-ssl-request",
        "apache-test-vhost",
        "apache-test",
        "apache-ubuntu-2.2.22",
        "iis-test-ipv6zone",
        "nginx-access",
        "nginx-test-with-host",
        "nginx-test"
      })
  void agreesWithFilebeat(String name) throws IOException {
    Block block = new Block();
    try (InputStream in = Files.newInputStream(Shared.file("samples/beats-" + name + ".log"))) {
      new BlockReader(in, 0, 1 << 16).next(block);
    }
    Iterator<JsonNode> expected =
        new ObjectMapper()
            .readTree(Shared.file("samples/beats-" + name + ".log-expected.json").toFile())
            .iterator();
    LineParser parser = Syntax.DETECTED.reading(block).orElseThrow().layout().parser();
    Entry entry = new Entry();
    for (Lines lines = new Lines(block, 0, Wrapping.NONE); lines.next(); ) {
      Verdict verdict = lines.parse(parser, entry);
      if (verdict != Verdict.IGNORED) {
        assertThat(verdict).isEqualTo(Verdict.REQUEST);
        compare(entry, expected.next(), lines.line().toString());
      }
    }
    assertThat(expected).isExhausted();
  }

  private static void compare(Entry entry, JsonNode event, String line) {
    assertThat(Instant.ofEpochMilli(entry.timeMicros / 1000))
        .isEqualTo(Instant.parse(event.get("@timestamp").asText()));
    // Filebeat takes a bare address before another for the site; for us it is the client.
    String client = event.path("source.address").asText(event.path("source.ip").asText());
    assertThat(entry.client).hasToString(line.startsWith("1.128.3.4 ") ? "1.128.3.4" : client);
    assertThat(entry.url).hasToString(event.path("url.original").asText(""));
    assertThat(entry.url.isEmpty() ? "" : entry.method.toString())
        .isEqualTo(event.path("http.request.method").asText(""));
    assertThat(entry.status).isEqualTo(event.path("http.response.status_code").asInt(Entry.OK));
    assertThat(entry.bytes).isEqualTo(event.path("http.response.body.bytes").asLong(0));
  }

  @ParameterizedTest
  @CsvSource({
    "iis-test, sc-bytes",
    "iis-test-iis-7.5, sc-bytes",
    "iis-test-x-forward-for, #Fields",
    "iis-test-x-forward-for-extended, #Fields"
  })
  void namesWhatALogLacks(String name, String lack) {
    List<Path> log = List.of(Shared.file("samples/beats-" + name + ".log"));
    assertThatThrownBy(() -> new Logs(directory).open(log))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, lack);
  }

  @ParameterizedTest
  @CsvSource({
    "lnav-cloudflare.jsonl, json, 1, 2022-10-30T00:00:02Z www.ripe.net/ 570 0ms HTML UNCACHEABLE",
    "webreadr-cloudfront.log, w3c, 2, 2016-03-03T20:16:01Z example.com/ 553 1ms HTML UNCACHEABLE",
    "webreadr-squid-9field.log, squid, 121, 2010-10-08T11:11:48.779Z http://liveupdate.symantecliveupdate.com/minitri.flg 411 180ms OTHER MISS",
    "lnav-caddy.jsonl, json, 4, 2025-10-21T04:12:37.924754Z localhost/index.html 188 0ms HTML UNKNOWN"
  })
  void readsEveryLine(String name, String format, long lines, String first) {
    Trace trace = open("samples/" + name, "filter", "all");
    assertThat(trace.summary().format()).isEqualTo(format);
    assertThat(trace.summary().skipped().malformed()).isZero();
    assertThat(trace.requests() + trace.summary().skipped().total()).isEqualTo(lines);
    assertThat(Logs.details(trace)).first().isEqualTo(first);
  }

  @Test
  void nasasTableAgreesWithItsLog() {
    Trace table = open("traces/nasa-1995.tsv.gz");
    Trace log = open("traces/nasa-1995.log.gz");
    assertThat(table.summary().skipped().malformed()).isZero();
    assertThat(table.summary().skipped().status()).isGreaterThan(log.summary().skipped().status());
    int common = (int) log.requests();
    assertThat(Logs.requests(table).subList(0, common)).isEqualTo(Logs.requests(log));
    assertThat(Logs.each(table, table::user).subList(0, common))
        .isEqualTo(Logs.each(log, log::user));
  }
}
