package org.cachesim.internal.simulation.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Logs;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealBoundsTest {
  @TempDir static Path directory;

  static List<Map<String, String>> expected() {
    return Shared.table("expected/bounds.csv");
  }

  @ParameterizedTest
  @MethodSource("expected")
  void agreesWithAnIndependentProgram(Map<String, String> row) {
    Workspace workspace = new Workspace(directory, Workers.onAllCores(), Journal.SILENT);
    ReadOptions options = Logs.options("filter", row.get("filter"));
    Trace trace =
        new TraceStore(workspace).open(List.of(Shared.file("traces/" + row.get("trace"))), options);
    Models models = new Models(trace, trace.requests() * 3 / 10, 1, Models.Mode.SHARED, workspace);

    Bound bound = new Simulation(models).bound(Long.parseLong(row.get("cacheBytes")));

    assertThat(bound.hitRatio()).isCloseTo(Double.parseDouble(row.get("hitRatio")), within(5e-7));
    assertThat(bound.byteHitRatio())
        .isCloseTo(Double.parseDouble(row.get("byteHitRatio")), within(5e-7));
  }
}
