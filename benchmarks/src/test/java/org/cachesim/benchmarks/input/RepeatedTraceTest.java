package org.cachesim.benchmarks.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatedTraceTest {
  private static final String LINES = "1 7 10\n2 8 3000000000\n3 7 20\n4 9 5\n";

  @TempDir Path folder;

  @Test
  void atItsOwnLengthItIsTheLogWithWholeSizes() throws IOException {
    RepeatedTrace whole = repeated(LINES, 4);
    assertThat(requests(whole)).containsExactly("0:20", "1:3000000000", "0:20", "2:5");
    assertThat(requests(whole.withEqualSizes())).containsExactly("0:1", "1:1", "0:1", "2:1");
    assertThat(whole.description()).isEqualTo("4 requests, all of log");
  }

  @Test
  void aShorterOneIsItsStart() throws IOException {
    RepeatedTrace start = repeated(LINES, 2);
    assertThat(requests(start)).containsExactly("0:20", "1:3000000000");
    assertThat(start.description()).isEqualTo("2 requests from the start of log");
  }

  @Test
  void copiesTakeTurnsWithObjectsOfTheirOwn() throws IOException {
    RepeatedTrace copies = repeated(LINES, 12);
    Trace trace = written(copies);
    assertThat(trace.objects()).isEqualTo(9);
    assertThat(trace.summary().bytes()).isEqualTo(3 * 3_000_000_045L);
    assertThat(LongStream.of(0, 3, 6, 9).map(trace::bytes))
        .containsExactly(20L, 3_000_000_000L, 20L, 5L);
    assertThat(copies.description()).startsWith("12 requests from 3 copies of log");
  }

  @Test
  void whatTheFormatOrTheHeapCannotHoldIsRefused() {
    assertThatThrownBy(() -> repeated("1 7 4294967296\n2 7 5\n", 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("4 GB");
    assertThatThrownBy(() -> repeated(LINES, Long.MAX_VALUE))
        .hasMessageContaining("fewer requests");
    assertThatThrownBy(() -> repeated(LINES, 0)).hasMessageContaining("at least one");
  }

  private RepeatedTrace repeated(String lines, long requests) throws IOException {
    Path log = Files.writeString(Files.createTempFile(folder, "log", ".txt"), lines);
    return new RepeatedTrace("log", new WorkFolder(folder).open(List.of(log)), requests, false);
  }

  private Trace written(RepeatedTrace trace) {
    WorkFolder work = new WorkFolder(folder);
    return work.open(List.of(work.oracleGeneral(trace)));
  }

  private List<String> requests(RepeatedTrace repeated) {
    Trace trace = written(repeated);
    return LongStream.range(0, trace.requests())
        .mapToObj(i -> trace.object(i) + ":" + trace.bytes(i))
        .toList();
  }
}
