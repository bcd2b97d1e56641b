package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The model of a server beside what the real one logged, on the measured requests that it marked.
 *
 * @param agreement the share of them on which both have the same verdict
 * @param hitsOnFirstRequests the share that the real cache hit, though they were the log's first
 *     for their objects
 * @param fitted whether a lifetime was sought, since the log shows none and none was given
 * @param fittedTtl that lifetime, as {@code ttl} takes it; null if none beat the server's own rules
 */
public record Calibration(
    long requests,
    double logged,
    double modelled,
    double agreement,
    double hitsOnFirstRequests,
    boolean fitted,
    @Nullable String fittedTtl)
    implements Serializable {
  private static final int FEWEST_REQUESTS = 100;
  private static final double WIDEST_GAP = 0.03;
  private static final double LEAST_AGREEMENT = 0.8;

  /** A fitted lifetime can stand in for another cause of misses, so it must do better. */
  private static final double LEAST_WHEN_FITTED = 0.95;

  /** Whether there are too few requests to tell. */
  public boolean isTooShort() {
    return requests < FEWEST_REQUESTS;
  }

  /**
   * Whether the model can be trusted. Ratios that agree by chance do not do so request by request.
   */
  public boolean holds() {
    return !isTooShort()
        && Math.abs(logged - modelled) <= WIDEST_GAP
        && agreement >= (fittedTtl == null ? LEAST_AGREEMENT : LEAST_WHEN_FITTED);
  }
}
