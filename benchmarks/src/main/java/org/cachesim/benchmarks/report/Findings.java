package org.cachesim.benchmarks.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.support.text.Human;

/** Each policy's counts, with the times that JMH measured for it. */
record Findings(Map<String, Counts> counts, List<JmhResult> results) {
  private static final List<String> PERCENTILES = List.of("50.0", "99.0", "99.9");

  List<Plot.Point> points() {
    return counts.entrySet().stream()
        .map(
            entry ->
                new Plot.Point(
                    entry.getKey(),
                    decision("mean", "avgt", entry.getKey()).score(),
                    hitRatio(entry.getValue())))
        .toList();
  }

  String markdown() {
    StringBuilder text =
        new StringBuilder(
            "Times are in ns, and leave out the look-up of a URL. The percentiles include the clock, as the empty row shows.\n\n");
    text.append("| Policy | Hit ratio | Byte hit ratio | Mean | p50 | p99 | p99.9 |\n");
    text.append("|---|--:|--:|--:|--:|--:|--:|\n");
    text.append("| (empty) | | | ")
        .append(times(decision("empty", "avgt", ""), decision("empty", "sample", "")));
    counts.forEach(
        (policy, measured) ->
            text.append(
                "| `%s` | %s | %s | %s"
                    .formatted(
                        policy,
                        Human.percent(hitRatio(measured)),
                        Human.percent((double) measured.hitBytes() / measured.bytes()),
                        times(
                            decision("mean", "avgt", policy),
                            decision("tail", "sample", policy)))));
    text.append("\n| Classifier | One row |\n|---|--:|\n");
    for (JmhResult result : results) {
      if (result.parameters().containsKey("classifier")) {
        text.append(
            "| `" + result.parameters().get("classifier") + "` | " + result.describe() + " |\n");
      }
    }
    return text.toString();
  }

  private static String times(JmhResult mean, JmhResult tail) {
    return PERCENTILES.stream()
        .map(key -> JmhResult.digits(Objects.requireNonNull(tail.percentiles().get(key))))
        .collect(Collectors.joining(" | ", mean.describe() + " | ", " |\n"));
  }

  private JmhResult decision(String method, String mode, String policy) {
    return results.stream()
        .filter(
            result -> result.benchmark().equals("Decision." + method) && result.mode().equals(mode))
        .filter(result -> result.parameters().getOrDefault("policy", "").equals(policy))
        .findFirst()
        .orElseThrow();
  }

  private static double hitRatio(Counts measured) {
    return (double) measured.hits() / measured.requests();
  }
}
