package org.cachesim.internal.policy.admission;

import java.util.SplittableRandom;
import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.internal.policy.structure.ObjectQueue;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Lets an object enter with the chance exp(-size / c), and now and then sets c to what a model of
 * the recent requests finds best for the hit ratio. After Berger, Sitaraman and Harchol-Balter,
 * "AdaptSize: Orchestrating the Hot Object Memory Cache in a Content Delivery Network". The first
 * tunings come early, and until then everything enters.
 */
final class AdaptSizeAdmission extends ForwardingPolicy {
  private static final int FIRST_TUNING = 1000;
  private static final int LONGEST_INTERVAL = 250_000;
  private static final float DECAY = 0.5f;

  private final Cache cache;
  private final SplittableRandom random;
  private final AdaptSizeModel model;

  /** Each object's requests, which count for less after each tuning; 0 once it is forgotten. */
  private final float[] requests;

  private final ObjectQueue remembered = new ObjectQueue();
  private long nextTuning = FIRST_TUNING;
  private double c = Double.POSITIVE_INFINITY;

  AdaptSizeAdmission(Policy policy, Cache cache) {
    super(policy);
    this.cache = cache;
    // Not the seed's own stream, from which the policy may be drawing too.
    random = new SplittableRandom(~cache.seed());
    model = new AdaptSizeModel(cache.capacity());
    requests = new float[cache.objects()];
  }

  @Override
  public void onRequest(Request request) {
    if (request.index() >= nextTuning) {
      tune();
      nextTuning += Math.min(LONGEST_INTERVAL, nextTuning);
    }
    if (request.size() <= cache.capacity() && requests[request.object()]++ == 0) {
      remembered.add(request.object());
    }
    super.onRequest(request);
  }

  @Override
  public boolean admit(Request request) {
    return random.nextDouble() < StrictMath.exp(-request.size() / c) && super.admit(request);
  }

  private void tune() {
    model.clear();
    for (int left = remembered.count(); left > 0; left--) {
      int object = remembered.removeOldest();
      model.add(cache.sizeOf(object), requests[object]);
      requests[object] *= DECAY;
      if (requests[object] < AdaptSizeModel.FEWEST_REQUESTS) {
        requests[object] = 0;
      } else {
        remembered.add(object);
      }
    }
    c = model.bestC();
  }
}
