package org.cachesim.internal.policy.classic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.KeyedPolicy;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.batch.BatchCache;
import org.cachesim.internal.policy.batch.BatchFifo;
import org.cachesim.internal.policy.batch.BatchGdsf;
import org.cachesim.internal.policy.batch.BatchLru;
import org.cachesim.spi.Options;

/**
 * The registry of classic policies.
 *
 * <p>{@code gds} is after Cao and Irani, "Cost-Aware WWW Proxy Caching Algorithms", and {@code
 * lfu-da} after Arlitt and others, "Evaluating Content Management Techniques for Web Proxy Caches".
 * {@code gdsf} is after Cherkasova, "Improving WWW Proxies Performance with
 * Greedy-Dual-Size-Frequency Caching Policy", but a newcomer always enters, whatever its key.
 */
public final class ClassicPolicies {
  private ClassicPolicies() {}

  public static List<PolicyType> types() {
    return List.of(
        PolicyType.of("lru", "least recently used", LruPolicy::new).withTwin(BatchLru::new),
        PolicyType.of("fifo", "first in, first out", cache -> new FifoPolicy())
            .withTwin(BatchFifo::new),
        PolicyType.of("random", "any object, with the same chance", RandomPolicy::new),
        PolicyType.of("clock", "FIFO with a second chance after a hit", ClockPolicy::new),
        keyed("lfu", "least frequently used since it entered", (l, f, r) -> f),
        keyed("size", "the largest object first", (l, f, r) -> (double) -r.size()),
        keyed("lfu-da", "LFU with dynamic aging", (l, f, r) -> l + f),
        costed("gds", "Greedy-Dual-Size", c -> (l, f, r) -> l + c.of(r) / r.size()),
        costed("gdsf", "Greedy-Dual-Size-Frequency", c -> (l, f, r) -> l + f * c.of(r) / r.size())
            .withTwin(ClassicPolicies::gdsfTwin));
  }

  private static Optional<BatchCache.Maker> gdsfTwin(Options options) {
    return options.get(Cost.OPTION) == Cost.ONE ? Optional.of(BatchGdsf::new) : Optional.empty();
  }

  private static PolicyType keyed(String name, String description, KeyedPolicy.Key key) {
    return PolicyType.of(name, description, cache -> new KeyedPolicy(cache, key));
  }

  private static PolicyType costed(
      String name, String description, Function<Cost, KeyedPolicy.Key> formula) {
    return PolicyType.of(
        name,
        description,
        List.of(Cost.OPTION),
        (options, models) -> {
          KeyedPolicy.Key key = formula.apply(Cost.chosen(options, models));
          return cache -> new KeyedPolicy(cache, key);
        });
  }
}
