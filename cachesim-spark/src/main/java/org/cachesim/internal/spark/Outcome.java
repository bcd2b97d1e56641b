package org.cachesim.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.experiment.result.Timings;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.experiment.spark.Message;
import org.cachesim.internal.experiment.spark.TraceOrder;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a job sends back.
 *
 * @param lines what its executor has had to say about the trace so far
 * @param part null if it failed
 * @param failure why it did, where another try would not help
 */
record Outcome(Job job, List<Message.Line> lines, @Nullable Part part, @Nullable String failure)
    implements Serializable {

  /**
   * A share of a trace's results.
   *
   * @param cells by their numbers
   * @param sizing by the numbers of their policies
   * @param findings those of all the models that the executor has for the trace
   */
  record Part(
      String fingerprint,
      Map<Integer, CellResult> cells,
      Map<Integer, List<Sizing>> sizing,
      @Nullable TraceFacts facts,
      List<Finding> findings,
      List<Warning> warnings,
      Timings timings)
      implements Serializable {}

  /** Puts the parts of all a trace's jobs together. Its timings are their sums. */
  static ExperimentResult join(TraceOrder trace, List<Part> parts) {
    if (parts.stream().map(Part::fingerprint).distinct().count() > 1) {
      throw new BadInputException(
          "experiment "
              + trace.name()
              + ": the executors read different requests, so the log has changed during the run. Run it on a copy.");
    }
    SortedMap<Integer, CellResult> cells = new TreeMap<>();
    SortedMap<Integer, List<Sizing>> sizing = new TreeMap<>();
    SortedMap<String, Finding> findings = new TreeMap<>();
    SortedMap<String, Long> training = new TreeMap<>();
    for (Part part : parts) {
      cells.putAll(part.cells());
      sizing.putAll(part.sizing());
      part.findings()
          .forEach(finding -> findings.put(finding.section() + " " + finding.key(), finding));
      part.timings()
          .trainMillisByModel()
          .forEach((model, millis) -> training.merge(model, millis, Math::max));
    }
    return new ExperimentResult(
        trace.name(),
        trace.seed(),
        parts.stream().flatMap(part -> Stream.ofNullable(part.facts())).findFirst().orElseThrow(),
        List.copyOf(cells.values()),
        sizing.values().stream().flatMap(List::stream).toList(),
        List.copyOf(findings.values()),
        parts.stream().flatMap(part -> part.warnings().stream()).toList(),
        new Timings(
            sum(parts, Timings::compileMillis),
            sum(parts, Timings::trainMillis),
            sum(parts, Timings::replayMillis),
            sum(parts, Timings::totalMillis),
            training),
        null);
  }

  private static long sum(List<Part> parts, ToLongFunction<Timings> stage) {
    return parts.stream().map(Part::timings).mapToLong(stage).sum();
  }
}
