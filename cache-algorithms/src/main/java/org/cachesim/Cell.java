package org.cachesim;

import java.util.OptionalDouble;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.text.Human;

/** The result of one policy at one cache size, over the requests after the training part. */
public final class Cell {
  private final CellResult result;

  Cell(CellResult result) {
    this.result = result;
  }

  /** {@return the policy's name as given, in lower case, with a sweep's one value} */
  public String policy() {
    return result.policy();
  }

  /** {@return the cache size as given} */
  public String cacheSize() {
    return result.cacheSize();
  }

  /** {@return the cache size in bytes} */
  public long cacheBytes() {
    return result.cacheBytes();
  }

  /** {@return the number of measured requests} */
  public long requests() {
    return result.counts().requests();
  }

  /** {@return the number of hits} */
  public long hits() {
    return result.counts().hits();
  }

  /** {@return hits over requests} */
  public double hitRatio() {
    return value(Metric.HIT_RATIO).orElseThrow();
  }

  /** {@return the bytes of the hits over those of all requests} */
  public double byteHitRatio() {
    return value(Metric.BYTE_HIT_RATIO).orElseThrow();
  }

  /** {@return the bytes of misses and prefetches over those of all requests; lower is better} */
  public double trafficRatio() {
    return value(Metric.TRAFFIC_RATIO).orElseThrow();
  }

  /** {@return the share of the fetch time that hits saved, if the log has durations} */
  public OptionalDouble latencySavedRatio() {
    return value(Metric.LATENCY_SAVED_RATIO);
  }

  /** {@return the share of prefetches that were used, if there is a prefetcher} */
  public OptionalDouble prefetchPrecision() {
    return value(Metric.PREFETCH_PRECISION);
  }

  /** {@return the share of requests that a prefetch served, if there is a prefetcher} */
  public OptionalDouble prefetchRecall() {
    return value(Metric.PREFETCH_RECALL);
  }

  private OptionalDouble value(Metric metric) {
    return result.value(metric).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  @Override
  public String toString() {
    return policy()
        + " at "
        + cacheSize()
        + ": hit ratio "
        + Human.percent(hitRatio())
        + ", byte hit ratio "
        + Human.percent(byteHitRatio());
  }
}
