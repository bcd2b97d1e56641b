package org.cachesim.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/** Turns the suites' counters, which JMH would add up, into means for one request. */
public final class PerRequest implements InternalProfiler {
  private record Rate(String counter, String label, String unit) {}

  private static final List<Rate> RATES =
      List.of(
          new Rate("hits", "hitShare", "hits/op"),
          new Rate("evictions", "evicted", "objects/op"),
          new Rate("predictions", "predicted", "objects/op"),
          new Rate("allocatedBytes", "allocated", "B/op"));

  public PerRequest() {}

  @Override
  public String getDescription() {
    return "Hits, evictions, predictions and allocated bytes for one request";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    List<ScalarResult> rates = new ArrayList<>();
    for (Rate rate : RATES) {
      Result<?> count = result.getSecondaryResults().get(rate.counter());
      if (count != null) {
        double mean = count.getScore() / result.getMetadata().getAllOps();
        rates.add(new ScalarResult(rate.label(), mean, rate.unit(), AggregationPolicy.AVG));
        result.getRawSecondaryResults().remove(rate.counter());
      }
    }
    return rates;
  }
}
