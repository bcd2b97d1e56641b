package org.cachesim.internal.policy.admission;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Predicts the hits of an LRU cache that admits with the chance a = exp(-size / c). An object with
 * r requests is resident at odds of (exp(r * t) - 1) * a, where t, the time that an object stays
 * without a request, is such that the residents fill the cache.
 *
 * <p>That is the steady state, which a very small chance would take ages to reach. So we cap the
 * odds at r * a, the admissions to expect in the period that was counted. Objects are grouped by
 * size and by requests, two groups for each doubling, so that tuning takes no longer for more
 * objects.
 */
final class AdaptSizeModel {
  /** An object's decayed count of requests is at least this. */
  static final double FEWEST_REQUESTS = 0.125;

  private static final int SIZES = 128;
  private static final int RATES = 48;
  private static final int BISECTIONS = 24;
  private static final double CLEARLY_MORE = 1.25;

  private final long capacity;
  private final double[] bytes = new double[RATES * SIZES];
  private final double[] requests = new double[RATES * SIZES];
  private final double[] objectsOfRate = new double[RATES];
  private final double[] requestsOfRate = new double[RATES];
  private final double[] objectsOfSize = new double[SIZES];
  private final double[] bytesOfSize = new double[SIZES];
  private final double[] chances = new double[SIZES];
  private int sizesInUse;

  AdaptSizeModel(long capacity) {
    this.capacity = capacity;
  }

  void clear() {
    Arrays.fill(bytes, 0);
    Arrays.fill(requests, 0);
    Arrays.fill(objectsOfRate, 0);
    Arrays.fill(requestsOfRate, 0);
    Arrays.fill(objectsOfSize, 0);
    Arrays.fill(bytesOfSize, 0);
    sizesInUse = 0;
  }

  void add(long objectBytes, double objectRequests) {
    int size = group((double) objectBytes);
    int rate = Math.min(RATES - 1, group(objectRequests / FEWEST_REQUESTS));
    bytes[rate * SIZES + size] += (double) objectBytes;
    requests[rate * SIZES + size] += objectRequests;
    objectsOfRate[rate]++;
    requestsOfRate[rate] += objectRequests;
    objectsOfSize[size]++;
    bytesOfSize[size] += (double) objectBytes;
    sizesInUse = Math.max(sizesInUse, size + 1);
  }

  /**
   * The c with the most hits, of infinity and a series that falls from far above the sizes.
   *
   * <p>The model takes requests to be independent, so it also credits turning objects away at
   * random, which on real traffic mostly loses hits. A c is therefore used only if it gains clearly
   * more than any one chance for all sizes would.
   */
  double bestC() {
    double best = Double.POSITIVE_INFINITY;
    double unlimited = hits(size -> 1);
    double mostHits = unlimited;
    for (double c = Math.scalb(16.0, sizesInUse / 2); c >= 1; c /= Math.sqrt(2)) {
      double scale = c;
      double hits = hits(size -> StrictMath.exp(-size / scale));
      if (hits > mostHits) {
        mostHits = hits;
        best = c;
      }
    }
    double blindGain = 0;
    for (double exponent = 1.0 / 32; exponent < 32; exponent *= Math.sqrt(2)) {
      double chance = StrictMath.exp(-exponent);
      blindGain = Math.max(blindGain, hits(size -> chance) - unlimited);
    }
    return mostHits - unlimited > CLEARLY_MORE * blindGain ? best : Double.POSITIVE_INFINITY;
  }

  private double hits(DoubleUnaryOperator chanceOfSize) {
    for (int size = 0; size < sizesInUse; size++) {
      chances[size] =
          chanceOfSize.applyAsDouble(bytesOfSize[size] / Math.max(1, objectsOfSize[size]));
    }
    // At a t of 1 all odds have reached their cap.
    double low = 1e-12;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double t = Math.sqrt(low * high);
      if (resident(bytes, t) > (double) capacity) {
        high = t;
      } else {
        low = t;
      }
    }
    return resident(requests, low);
  }

  /** The sum of the groups' amounts, each times its objects' chance to be resident. */
  private double resident(double[] amounts, double t) {
    double sum = 0;
    for (int rate = 0; rate < RATES; rate++) {
      if (objectsOfRate[rate] > 0) {
        double r = requestsOfRate[rate] / objectsOfRate[rate];
        double oddsIfAdmitted = Math.min(r, StrictMath.expm1(r * t));
        for (int size = 0; size < sizesInUse; size++) {
          double odds = oddsIfAdmitted * chances[size];
          sum += amounts[rate * SIZES + size] * odds / (1 + odds);
        }
      }
    }
    return sum;
  }

  /** Twice the binary logarithm, rounded down, of a number that is at least 1. */
  private static int group(double value) {
    return Math.getExponent(value * value);
  }
}
