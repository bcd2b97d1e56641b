package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.format.Reading;
import org.cachesim.internal.trace.log.format.Syntax;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Lines;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged lines and format strings give a verdict or our own error: no other, and no hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 400);

  static List<Writers.Writer> writers() {
    return Writers.ALL;
  }

  /** The requests that a log yields. */
  private static int parse(byte[] log, Syntax syntax) throws IOException {
    Block block = new Block();
    new BlockReader(new ByteArrayInputStream(log), 0, log.length + 1).next(block);
    Optional<Reading> reading = syntax.reading(block);
    int requests = 0;
    if (reading.isPresent()) {
      LineParser parser = reading.get().layout().parser();
      Entry entry = new Entry();
      for (Lines lines = reading.get().lines(block); lines.next(); ) {
        if (lines.parse(parser, entry) == Verdict.REQUEST) {
          assertThat(
                  Stream.of(entry.key(), entry.method, entry.client, entry.agent, entry.referrer)
                      .mapToInt(Span::length)
                      .min()
                      .orElseThrow())
              .isNotNegative();
          assertThat(Math.min(entry.bytes, entry.durationMillis)).isNotNegative();
          requests++;
        }
      }
    }
    return requests;
  }

  @ParameterizedTest
  @MethodSource("writers")
  void ofLines(Writers.Writer writer) throws IOException {
    Random random = new Random(5);
    Syntax syntax = Logs.options(writer.pairs()).syntax();
    int whole = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] log = writer.write(Writers.random(random, 2)).getBytes(StandardCharsets.UTF_8);
      try {
        whole += parse(Mutations.of(log, random), syntax) == 2 ? 1 : 0;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).doesNotContain("Exception", "\0");
      }
    }
    assertThat(whole).isBetween(ROUNDS / 50, ROUNDS * 9 / 10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "logFormat LogFormat \"%v:%p %h %l %u %t \\\"%r\\\" %>s %O \\\"%{Referer}i\\\" %{%d/%m/%Y %T}t %{ms}T\" name",
        "logFormat log_format main '$remote_addr - $remote_user [$time_local] ' '\"$request\" $status $bytes_sent $host$uri$args';",
        "logFormat logformat own %ts.%03tu %6tr %>a %Ss/%03>Hs %<st %rm %ru %[un %Sh/%<a %mt",
        "logFormat log-format \"%ci:%cp [%tr] %b/%s %ST %B %hr %{+Q}r %[res.cache_hit]\"",
        "logFormat %{cache-status}e %h %t \"%r\" %>s %b %{cache-status}e %D",
        "columns time=3:ms, url=2, size=1, duration=-"
      })
  void ofOptions(String option) throws IOException {
    Random random = new Random(5);
    String[] pair = option.split(" ", 2);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text =
          new String(
              Mutations.of(pair[1].getBytes(StandardCharsets.UTF_8), random),
              StandardCharsets.ISO_8859_1);
      String log =
          Writers.ALL.get(random.nextInt(Writers.ALL.size())).write(Writers.random(random, 2));
      try {
        Syntax syntax = Logs.options(pair[0], text).syntax();
        accepted++;
        parse(log.getBytes(StandardCharsets.UTF_8), syntax);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).doesNotContain("Exception", "\0");
      }
    }
    assertThat(accepted).isBetween(1, ROUNDS - 1);
  }
}
