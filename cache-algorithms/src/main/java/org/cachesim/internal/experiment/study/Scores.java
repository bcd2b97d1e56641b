package org.cachesim.internal.experiment.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.study.AcrossTraces.Member;
import org.cachesim.internal.experiment.study.AcrossTraces.Standing;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.filter.Sample;

/** Keeps the metrics of a study's traces, and nothing else of them, in whatever order they come. */
public final class Scores {
  static final String REFERENCE = "lru";

  /** One trace's values by metric and cell, with NaN where there is none. */
  private static final class Row {
    final Member member;
    final Map<Metric, double[]> values = new EnumMap<>(Metric.class);

    Row(Member member) {
      this.member = member;
    }
  }

  private final Plan plan;
  private final Map<String, Row> rows = new HashMap<>();

  public Scores(Plan plan) {
    this.plan = plan;
  }

  public void add(Evaluation evaluation) {
    ExperimentResult result = evaluation.result();
    TraceSummary trace = result.trace().summary();
    Row row =
        new Row(
            new Member(
                result.name(),
                trace.fingerprint(),
                trace.requests(),
                evaluation.violations().size()));
    for (Metric metric : Metric.values()) {
      row.values.put(
          metric,
          result.cells().stream()
              .mapToDouble(cell -> cell.value(metric).orElse(Double.NaN))
              .toArray());
    }
    rows.put(result.name(), row);
  }

  /** The summary, once every trace is in. */
  public AcrossTraces summary() {
    List<Row> ordered =
        plan.traces().stream()
            .map(trace -> Objects.requireNonNull(rows.get(trace.name())))
            .toList();
    List<Standing> standings = new ArrayList<>();
    for (int size = 0; size < plan.cacheSizes().size(); size++) {
      for (Metric metric : Metric.values()) {
        List<double[]> traces = byPolicy(ordered, metric, size);
        for (int policy = 0; policy < plan.policies().size(); policy++) {
          standing(traces, policy, plan.cacheSizes().get(size), metric).ifPresent(standings::add);
        }
      }
    }
    List<Member> members = ordered.stream().map(row -> row.member).toList();
    return new AcrossTraces(
        AcrossTraces.FORMAT_VERSION,
        plan.name(),
        Optional.ofNullable(plan.reading().sample()).map(Sample::share).orElse(null),
        members,
        standings);
  }

  /** For each trace, every policy's value at one size. */
  private List<double[]> byPolicy(List<Row> ordered, Metric metric, int size) {
    int sizes = plan.cacheSizes().size();
    return ordered.stream()
        .map(row -> Objects.requireNonNull(row.values.get(metric)))
        .map(
            cells ->
                IntStream.range(0, plan.policies().size())
                    .mapToDouble(policy -> cells[policy * sizes + size])
                    .toArray())
        .toList();
  }

  private Optional<Standing> standing(
      List<double[]> all, int policy, CacheSize size, Metric metric) {
    List<double[]> traces = all.stream().filter(values -> !Double.isNaN(values[policy])).toList();
    if (traces.isEmpty()) {
      return Optional.empty();
    }
    int sign = metric.higherIsBetter() ? 1 : -1;
    DescriptiveStatistics own = statistics(traces, values -> values[policy]);
    int lru = plan.policies().stream().map(PolicySpec::name).toList().indexOf(REFERENCE);
    double reference = lru < 0 ? Double.NaN : statistics(traces, values -> values[lru]).getMean();
    boolean compared = !Double.isNaN(reference);
    return Optional.of(
        new Standing(
            plan.policies().get(policy).name(),
            size.text(),
            metric.key(),
            traces.size(),
            own.getMean(),
            traces.size() > 1 ? own.getStandardDeviation() : null,
            own.getMin(),
            own.getPercentile(50),
            own.getMax(),
            isReal(policy)
                ? statistics(traces, values -> rank(values, policy, sign)).getMean()
                : null,
            reference > 0 ? (sign * own.getMean() - sign * reference) / reference : null,
            compared ? wins(traces, policy, lru, sign) : null,
            compared ? wins(traces, lru, policy, sign) : null));
  }

  private double rank(double[] values, int policy, int sign) {
    double rank = 1;
    for (int rival = 0; rival < values.length; rival++) {
      if (rival != policy && isReal(rival)) {
        double lead = sign * (values[rival] - values[policy]);
        rank += lead > 0 ? 1 : lead == 0 ? 0.5 : 0;
      }
    }
    return rank;
  }

  private boolean isReal(int policy) {
    return !plan.policies().get(policy).isIdeal();
  }

  private static int wins(List<double[]> traces, int winner, int loser, int sign) {
    return (int)
        traces.stream().filter(values -> sign * (values[winner] - values[loser]) > 0).count();
  }

  private static DescriptiveStatistics statistics(
      List<double[]> traces, ToDoubleFunction<double[]> value) {
    return new DescriptiveStatistics(traces.stream().mapToDouble(value).toArray());
  }
}
