package org.cachesim.internal.policy.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierRates;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against figures from LIBSVM and Weka, which are a guide: we may be no more than 3 points below.
 */
class LearnedRatiosTest {
  private static final double MARGIN = 0.03;
  private static final List<String> SIZES = List.of("0.1%", "1%", "5%", "10%");

  @ParameterizedTest
  @ValueSource(strings = {"epa-1995.log.gz", "boston-1995.squid.log.gz"})
  void ratesAndHitRatiosReachTheReferenceFigures(String log) {
    Workspace workspace = Simulation.workspace();
    Trace trace =
        new TraceStore(workspace).open(List.of(Shared.file("traces/" + log)), ReadOptions.DEFAULT);
    Simulation simulation =
        new Simulation(
            new Models(trace, trace.requests() * 3 / 10, 1, Models.Mode.SHARED, workspace));
    List<Map<String, String>> policies =
        rows("learned.csv", log)
            .filter(row -> row.get("policy").matches("(svm|nb|c45)-\\w+"))
            .toList();
    assertThat(policies).hasSize(7);
    for (Map<String, String> row : policies) {
      for (String size : SIZES) {
        long capacity =
            (long) (Quantities.share(size).doubleValue() * trace.summary().footprintBytes());
        Counts counts = simulation.counts(row.get("policy"), capacity);
        assertReaches((double) counts.hits() / counts.requests(), row, "hitRatio " + size);
        assertReaches((double) counts.hitBytes() / counts.bytes(), row, "byteHitRatio " + size);
      }
    }

    Stream.of("anfis-gds", "mlp-gds").forEach(simulation::design);
    Map<String, Double> gmeans =
        simulation.models().findings().stream()
            .collect(
                Collectors.toMap(Finding::key, finding -> ((ClassifierRates) finding).gmean()));
    assertThat(gmeans.values()).hasSize(5).allMatch(gmean -> gmean >= 0.70);
    rows("classifiers.csv", log)
        .forEach(row -> assertReaches(gmeans.get(row.get("classifier")), row, "gmean"));
  }

  private static void assertReaches(double value, Map<String, String> row, String column) {
    assertThat(value)
        .as("%s of %s", column, row)
        .isGreaterThan(Double.parseDouble(row.get(column)) - MARGIN);
  }

  private static Stream<Map<String, String>> rows(String table, String log) {
    return Shared.table("expected/" + table).stream().filter(row -> row.get("trace").equals(log));
  }
}
