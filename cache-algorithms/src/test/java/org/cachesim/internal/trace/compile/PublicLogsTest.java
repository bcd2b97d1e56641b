package org.cachesim.internal.trace.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Logs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublicLogsTest {
  @TempDir Path directory;

  static List<Map<String, String>> expected() {
    return Shared.table("expected/traces.csv");
  }

  private TraceSummary read(String name, String filter) {
    ReadOptions options = Logs.options("filter", filter);
    return new TraceStore(new Workspace(directory, new Workers(2), Journal.SILENT))
        .open(List.of(Shared.file("traces/" + name)), options)
        .summary();
  }

  @ParameterizedTest
  @MethodSource("expected")
  void agreesWithAnIndependentReader(Map<String, String> row) {
    TraceSummary summary = read(row.get("trace"), row.get("filter"));
    Map<String, Long> actual = new HashMap<>(summary.skipped().byReason());
    assertThat(actual.remove("embedded")).isZero();
    assertThat(actual.remove("excluded")).isZero();
    actual.put("requests", summary.requests());
    actual.put("objects", (long) summary.objects());
    actual.put("bytes", summary.bytes());
    actual.put("footprintBytes", summary.footprintBytes());
    actual.forEach((name, value) -> assertThat(value).as(name).hasToString(row.get(name)));
    assertThat(read(row.get("trace"), row.get("filter"))).isEqualTo(summary);
    if (row.get("filter").equals("cacheable")) {
      assertThat(summary.warnings()).isEmpty();
    }
  }

  @Test
  void readsTheBlockTraceOfLibCacheSim() {
    TraceSummary summary = read("cloudphysics.oracleGeneral.bin.gz", null);
    assertThat(summary.format()).isEqualTo("oracle-general");
    assertThat(summary.requests()).isEqualTo(113_872);
    assertThat(summary.objects()).isEqualTo(48_974);
  }
}
