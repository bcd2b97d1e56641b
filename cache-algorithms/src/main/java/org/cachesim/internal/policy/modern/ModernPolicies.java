package org.cachesim.internal.policy.modern;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.policy.batch.BatchArc;
import org.cachesim.internal.policy.batch.BatchCache;
import org.cachesim.internal.policy.batch.BatchS3Fifo;
import org.cachesim.internal.policy.batch.BatchSieve;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;

/** The registry of modern policies. Each is our own reading of its paper, carried over to bytes. */
public final class ModernPolicies {
  private static final Option<Double> SMALL =
      OptionKinds.share("small", "10%", "the small queue's share of the cache");
  private static final Option<Double> PROTECTED =
      OptionKinds.share("protected", "80%", "the protected segment's share of the cache");
  private static final Option<Double> WINDOW =
      OptionKinds.share("window", "1%", "the window's share of the cache");
  private static final Option<Integer> K =
      OptionKinds.integer("k", 2, 1, 8, "how many requests to look back");

  private ModernPolicies() {}

  public static List<PolicyType> types() {
    return List.of(
        PolicyType.of("sieve", "FIFO with a hand that spares objects in place", SievePolicy::new)
            .withTwin(BatchSieve::new),
        with(SMALL, "s3-fifo", "a small, a main and a ghost FIFO queue", S3FifoPolicy::new)
            .withTwin(ModernPolicies::s3FifoTwin),
        PolicyType.of("arc", "adapts between recency and frequency", ArcPolicy::new)
            .withTwin(BatchArc::new),
        with(
            PROTECTED,
            "slru",
            "LRU with a protected segment for objects that were hit",
            SlruPolicy::new),
        PolicyType.of(
            "2q", "LRU for objects that return after a trial in a FIFO", TwoQueuePolicy::new),
        PolicyType.of(
            "lirs", "keeps the objects with the shortest reuse distance", LirsPolicy::new),
        with(K, "lru-k", "LRU by the k-th last request", LruKPolicy::new),
        with(
            WINDOW,
            "w-tinylfu",
            "an LRU window, then SLRU behind a frequency filter",
            WindowTinyLfuPolicy::new),
        PolicyType.of(
            "hyperbolic",
            "fewest requests per byte and time since it entered",
            List.of(Cost.OPTION),
            (options, models) -> {
              Cost cost = Cost.chosen(options, models);
              return cache -> new HyperbolicPolicy(cache, cost);
            }),
        PolicyType.of(
            "lhd",
            "least hit density, learned from the ages of hits and evictions",
            LhdPolicy::new));
  }

  private static Optional<BatchCache.Maker> s3FifoTwin(Options options) {
    return Optional.of((objects, bytes) -> new BatchS3Fifo(objects, bytes, options.get(SMALL)));
  }

  private static <T> PolicyType with(
      Option<T> option, String name, String description, BiFunction<Cache, T, Policy> maker) {
    return PolicyType.of(
        name,
        description,
        List.of(option),
        (options, models) -> cache -> maker.apply(cache, options.get(option)));
  }
}
