package org.cachesim.benchmarks.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cachesim.internal.support.error.BadInputException;

/**
 * One entry of the JSON file that JMH writes.
 *
 * @param benchmark its class, without the package, and method
 * @param error half the width of the 99.9% interval; NaN where JMH had too few iterations for one
 * @param percentiles by JMH's keys, such as {@code 99.9}
 */
record JmhResult(
    String benchmark,
    String mode,
    SortedMap<String, String> parameters,
    double score,
    double error,
    String unit,
    Map<String, Double> percentiles) {

  static List<JmhResult> read(Path file) {
    List<JmhResult> results = new ArrayList<>();
    try {
      new ObjectMapper().readTree(file.toFile()).forEach(entry -> results.add(of(entry)));
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new BadInputException(
          file + " is not a JMH result file. Write one with -rf json -rff FILE.", e);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ". Check its path and permissions.", e);
    }
    if (results.isEmpty()) {
      throw new BadInputException(
          file + " holds no result. Run JMH again, with -rf json -rff FILE.");
    }
    return results;
  }

  private static JmhResult of(JsonNode entry) {
    JsonNode metric = entry.required("primaryMetric");
    if (!metric.required("score").isNumber()) {
      throw new IllegalArgumentException("A score is no number");
    }
    SortedMap<String, String> parameters = new TreeMap<>();
    entry.path("params").forEachEntry((name, value) -> parameters.put(name, value.asText()));
    Map<String, Double> percentiles = new TreeMap<>();
    metric
        .path("scorePercentiles")
        .forEachEntry((key, value) -> percentiles.put(key, value.asDouble()));
    return new JmhResult(
        entry.required("benchmark").asText().replaceFirst("^([a-z0-9_]+\\.)+", ""),
        entry.required("mode").asText(),
        parameters,
        metric.get("score").asDouble(),
        metric.path("scoreError").asDouble(Double.NaN),
        metric.required("scoreUnit").asText(),
        percentiles);
  }

  /** Tells it from the other results of its file. */
  String name() {
    StringJoiner name = new StringJoiner(" ").add(benchmark).add(mode);
    parameters.forEach((key, value) -> name.add(key + "=" + value));
    return name.toString();
  }

  /** The score with its error bar. */
  String describe() {
    String bar = Double.isNaN(error) ? "?" : digits(error);
    return digits(score) + " +/- " + bar;
  }

  /** Three significant digits, and no exponent. */
  static String digits(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}
