package org.cachesim.internal.policy.learned;

import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.internal.policy.KeyedPolicy;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * The keys of Ali, "Performance Improvement of Web Proxy Cache Replacement using Intelligent
 * Greedy-Dual Approaches". P is the sum of an object's probabilities since it entered the cache.
 */
final class GreedyDualPolicy extends ForwardingPolicy {
  private final Ratings ratings;

  private GreedyDualPolicy(Ratings ratings, KeyedPolicy keyed) {
    super(keyed);
    this.ratings = ratings;
  }

  /** L + P * C / S. */
  static Policy gds(Cache cache, Ratings ratings, Cost cost) {
    return byProbability(cache, ratings, (l, p, r) -> l + p * cost.of(r) / r.size());
  }

  /** L + F * C / S + class. */
  static Policy gdsf(Cache cache, Ratings ratings, Cost cost) {
    KeyedPolicy.Key key = (l, f, r) -> l + f * cost.of(r) / r.size() + ratings.classOf(r.object());
    return new GreedyDualPolicy(ratings, new KeyedPolicy(cache, key));
  }

  /**
   * L + P, after Ali and Shamsuddin, "Intelligent Dynamic Aging Approaches in Web Proxy Cache
   * Replacement".
   */
  static Policy dynamicAging(Cache cache, Ratings ratings) {
    return byProbability(cache, ratings, (l, p, r) -> l + p);
  }

  private static Policy byProbability(Cache cache, Ratings ratings, KeyedPolicy.Key key) {
    return new GreedyDualPolicy(
        ratings, new KeyedPolicy(cache, r -> ratings.probability(r.object()), key));
  }

  @Override
  public void onRequest(Request request) {
    ratings.update(request);
  }
}
