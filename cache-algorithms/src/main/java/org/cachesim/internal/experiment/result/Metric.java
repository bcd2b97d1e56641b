package org.cachesim.internal.experiment.result;

import java.util.Optional;
import org.cachesim.internal.simulation.replay.Counts;

/** The ratios over the measured part. Every report and threshold takes them from here. */
public enum Metric {
  HIT_RATIO("hitRatio"),
  BYTE_HIT_RATIO("byteHitRatio"),
  TRAFFIC_RATIO("trafficRatio"),
  LATENCY_SAVED_RATIO("latencySavedRatio"),
  PREFETCH_PRECISION("prefetchPrecision"),
  PREFETCH_RECALL("prefetchRecall");

  /** An exact value, so that a threshold that is just met holds. */
  public record Fraction(long part, long whole) {
    public double value() {
      return (double) part / whole;
    }
  }

  private final String key;

  Metric(String key) {
    this.key = key;
  }

  /** Its name in POMs and in output files. */
  public String key() {
    return key;
  }

  public boolean higherIsBetter() {
    return this != TRAFFIC_RATIO;
  }

  /** Its value, or nothing where the log or the policy gives it no meaning. */
  public Optional<Fraction> of(Counts counts) {
    Optional<Counts.Prefetch> prefetch = Optional.ofNullable(counts.prefetch());
    long traffic = counts.fetchedBytes() + prefetch.map(Counts.Prefetch::bytes).orElse(0L);
    // HEADs and 304s alone have no bytes.
    long bytes = Math.max(1, counts.bytes());
    return switch (this) {
      case HIT_RATIO -> fraction(counts.hits(), counts.requests());
      case BYTE_HIT_RATIO -> fraction(counts.hitBytes(), bytes);
      case TRAFFIC_RATIO -> fraction(traffic, bytes);
      case LATENCY_SAVED_RATIO -> fraction(counts.savedMicros(), counts.fetchMicros());
      // A prefetcher that fetched nothing has used nothing: its precision is 0, not missing.
      case PREFETCH_PRECISION ->
          prefetch.flatMap(p -> fraction(p.used(), Math.max(1, p.fetched())));
      case PREFETCH_RECALL -> prefetch.flatMap(p -> fraction(p.used(), counts.requests()));
    };
  }

  /** Its value, for a metric that these counts have. */
  public double value(Counts counts) {
    return of(counts).orElseThrow().value();
  }

  private static Optional<Fraction> fraction(long part, long whole) {
    return whole == 0 ? Optional.empty() : Optional.of(new Fraction(part, whole));
  }
}
